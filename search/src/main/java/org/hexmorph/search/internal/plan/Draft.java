package org.hexmorph.search.internal.plan;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hexmorph.engine.Assignment;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Aim;
import org.hexmorph.search.Axis;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Method;
import org.hexmorph.search.Objective;
import org.hexmorph.search.internal.objective.Target;
import org.jspecify.annotations.Nullable;

/** What the user has said of a plan so far, read from the keys of a study file. */
public final class Draft {
  /** Marks an objective that lives in the user's code, and so cannot be stored. */
  public static final String JAVA = "java:";

  /** The setting that stands for a sweep's list of sets, which is stored apart. */
  public static final String LISTED = "listed";

  public static final List<String> TABLES =
      List.of("set", "vary", "target", "weight", "across", "start");

  public static final List<String> KEYS =
      Stream.of(
              List.of(
                  "method",
                  "objective",
                  "basis",
                  "preset",
                  "sample",
                  "axes",
                  "maximize",
                  "minimize",
                  "body",
                  "walls"),
              TABLES,
              Arrays.stream(Quantity.values()).map(quantity -> quantity.key).toList())
          .flatMap(List::stream)
          .toList();

  final Map<Quantity, Long> quantities = new EnumMap<>(Quantity.class);
  private final List<Statements.Line> lines = new ArrayList<>();
  final Map<String, Target> targets = new TreeMap<>(Target.ORDER);
  final Map<String, Double> weights = new TreeMap<>(Target.ORDER);
  private final List<Aim> aims = new ArrayList<>();
  final List<ListedSet> sets = new ArrayList<>();

  /** The parameters of the formulas that its sets bring. */
  private final Set<Parameter> ownOfSets = new LinkedHashSet<>();

  Method method = Method.GA;
  List<Axis> axes = List.of();
  boolean sobol;

  /** A stored plan that does not spell out the room of its kind was run without it. */
  boolean stored;

  String javaName = "";
  @Nullable Objective javaObjective;
  @Nullable Goal goal;

  /** The built-in objective that gives the user's own its start, horizon, limits and space. */
  @Nullable Goal basis;

  @Nullable Preset preset;
  final Map<Drawn, Body> drawings = new TreeMap<>();

  /** Sets one key. A later value overrides an earlier one. */
  public void put(String key, String value) {
    List<String> path = Splitter.on('.').limit(2).splitToList(key);
    String head = InputException.choose("key", path.get(0), KEYS, name -> name);
    boolean table = TABLES.contains(head);
    if (table != (path.size() == 2)) {
      throw new InputException(
          head
              + (table
                  ? " must be a table of names and values."
                  : " takes one value, not a table."));
    }
    switch (head) {
      case "method" ->
          method = InputException.choose(head, value, List.of(Method.values()), Method::label);
      case "objective" -> nameObjective(value);
      case "basis" ->
          basis = InputException.choose(head, value, List.of(Goal.values()), Goal::label);
      case "body" -> drawings.put(Drawn.START, BodyText.parse(value));
      case "walls" -> drawings.put(Drawn.WALLS, BodyText.parse(value));
      case "maximize", "minimize" -> putAims(head.equals("maximize"), value);
      case "preset" -> preset = Preset.named(value);
      case "sample" ->
          sobol =
              InputException.choose(head, value, List.of("grid", "sobol"), name -> name)
                  .equals("sobol");
      case "axes" ->
          axes = Splitter.on(',').omitEmptyStrings().splitToStream(value).map(Axis::parse).toList();
      case "set", "vary", "across" ->
          putParameter(new Statements.Line(head, path.get(1).strip(), value));
      case "target" ->
          targets.put(Target.named(path.get(1)), Target.parse(Target.named(path.get(1)), value, 1));
      case "weight" -> weights.put(Target.named(path.get(1)), weight(value));
      case "start" -> add(new ListedSet(Settings.parse(value, own()).toString(), Map.of()));
      default -> {
        Quantity quantity =
            InputException.choose("key", head, List.of(Quantity.values()), q -> q.key);
        quantities.put(quantity, quantity.parse(value));
      }
    }
  }

  public void add(ListedSet set) {
    if (sets.size() == ListedSet.MAX_IN_SWEEP) {
      throw new InputException(
          "A study takes at most " + ListedSet.MAX_IN_SWEEP + " listed sets; split the list.");
    }
    sets.add(set);
    ownOfSets.addAll(set.own());
  }

  public void scoreWith(String name, Objective objective) {
    javaName = JAVA + name;
    javaObjective = objective;
  }

  /** Only a declared name in its own case means the same under every formula. */
  private void putParameter(Statements.Line line) {
    if (Parameter.inFormula(line.name()).group() != Parameter.Group.OWN) {
      Statements unused = new Statements(List.of(line), List.of());
    }
    lines.add(line);
  }

  /**
   * The parameters of the formula in force: the user's, the sets', the preset's or the objective's.
   */
  public Collection<Parameter> own() {
    Settings stated =
        Settings.formulaAmong(
            lines.stream()
                .filter(line -> line.table().equals("set"))
                .map(line -> new Assignment(line.name(), line.value()))
                .toList());
    if (stated.has(Parameter.FORMULA)) {
      return stated.own();
    }
    if (!ownOfSets.isEmpty()) {
      return ownOfSets;
    }
    Goal source = javaObjective == null ? goal : basis;
    Objective lender = source != null ? source.objective() : javaObjective;
    return (preset == null ? Settings.NONE : preset.settings())
        .over(lender == null ? Settings.NONE : lender.experiment().settings())
        .own();
  }

  Statements statements() {
    return new Statements(lines, own());
  }

  /** With each parameter's name as the formula in force spells it. */
  List<Aim> boundAims() {
    return aims.stream()
        .map(
            aim ->
                aim.measure().isPresent()
                    ? aim
                    : new Aim(Parameter.named(aim.name(), own()).label(), aim.maximize()))
        .toList();
  }

  private void putAims(boolean maximize, String names) {
    aims.removeIf(aim -> aim.maximize() == maximize);
    Splitter.on(',')
        .trimResults()
        .omitEmptyStrings()
        .split(names)
        .forEach(name -> aims.add(Aim.of(name, maximize)));
    aims.sort(Comparator.comparing(aim -> !aim.maximize()));
  }

  private void nameObjective(String name) {
    if (name.startsWith(JAVA)) {
      scoreWith(name.substring(JAVA.length()), outcome -> Double.NaN);
    } else {
      goal = Goal.named(name);
      javaObjective = null;
    }
  }

  private static double weight(String text) {
    return Decimals.parse(text)
        .map(BigDecimal::doubleValue)
        .filter(weight -> weight > 0)
        .orElseThrow(
            () ->
                new InputException(
                    "A weight is "
                        + InputException.quote(text)
                        + ", but must be a number above 0."));
  }
}
