package org.hexmorph.search;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.internal.objective.Target;
import org.hexmorph.search.internal.space.DomainParser;
import org.hexmorph.search.internal.space.Genes;
import org.jspecify.annotations.Nullable;

/** Gathers a plan from the keys of a study file. A later value overrides an earlier one. */
public final class PlanBuilder {
  /** Marks an objective that lives in the user's code, and so cannot be stored. */
  static final String JAVA = "java:";

  private static final List<String> KEYS =
      Stream.concat(
              Stream.of(
                  "method",
                  "objective",
                  "preset",
                  "sample",
                  "axes",
                  "set",
                  "vary",
                  "target",
                  "weight"),
              Arrays.stream(Quantity.values()).map(quantity -> quantity.key))
          .toList();

  private final Map<Quantity, Long> quantities = new EnumMap<>(Quantity.class);
  private final Map<Parameter, Double> fixed = new EnumMap<>(Parameter.class);
  private final Map<Parameter, Domain> varied = new EnumMap<>(Parameter.class);
  private final Map<Measure, Target> targets = new EnumMap<>(Measure.class);
  private final Map<Measure, Double> weights = new EnumMap<>(Measure.class);
  private Method method = Method.GA;
  private List<Axis> axes = List.of();
  private boolean sobol;
  private String javaName = "";
  private @Nullable Objective javaObjective;
  private @Nullable Goal goal;
  private @Nullable Preset preset;

  PlanBuilder() {}

  /** The top-level keys. */
  public static List<String> keys() {
    return KEYS;
  }

  /**
   * Sets one key, such as {@code seed}, {@code set.skin} or {@code vary.w}.
   *
   * @throws InputException if the key or the value is not allowed
   */
  public PlanBuilder put(String key, String value) {
    List<String> path = Splitter.on('.').limit(2).splitToList(key);
    String head = InputException.choose("key", path.get(0), KEYS, name -> name);
    boolean table = List.of("set", "vary", "target", "weight").contains(head);
    if (table != (path.size() == 2)) {
      throw new InputException(
          head
              + (table
                  ? " must be a table of names and values."
                  : " takes one value, not a table."));
    }
    switch (head) {
      case "method" -> method = Method.named(value);
      case "objective" -> nameObjective(value);
      case "preset" -> preset = Preset.named(value);
      case "sample" ->
          sobol =
              InputException.choose("sample", value, List.of("grid", "sobol"), name -> name)
                  .equals("sobol");
      case "axes" -> axes = Splitter.on(',').splitToStream(value).map(Axis::parse).toList();
      case "set" -> fix(Parameter.named(path.get(1)), value);
      case "vary" ->
          varied.put(
              Parameter.named(path.get(1)),
              DomainParser.parse(Parameter.named(path.get(1)), value));
      case "target" ->
          targets.put(Measure.named(path.get(1)), Target.parse(Measure.named(path.get(1)), value));
      case "weight" -> weights.put(Measure.named(path.get(1)), weight(value));
      default -> {
        Quantity quantity =
            InputException.choose("key", head, List.of(Quantity.values()), q -> q.key);
        quantities.put(quantity, quantity.parse(value));
      }
    }
    return this;
  }

  /** Scores runs with your own code. Resuming checks only the name, so rename what you change. */
  public PlanBuilder objective(String name, Objective objective) {
    javaName = JAVA + name;
    javaObjective = objective;
    return this;
  }

  /**
   * Fills in the defaults and checks the whole.
   *
   * @throws InputException if the settings cannot go together
   */
  public Plan build() {
    Goal chosen = goal != null ? goal : targets.isEmpty() ? Goal.LIMBS : Goal.CUSTOM;
    List<Target> aims = javaObjective != null ? List.of() : weighted(chosen);
    Objective objective = javaObjective != null ? javaObjective : chosen.objective(aims);
    Space space = space(objective);
    List<Axis> sides =
        method == Method.MAP && axes.isEmpty()
            ? List.of(Axis.parse("activeCellCount"), Axis.parse("thickness"))
            : axes;
    require(
        sides.size() == (method == Method.MAP ? 2 : 0),
        "axes takes two measures, and only with the method map.");
    require(
        sobol == quantities.containsKey(Quantity.POINTS),
        "--sample sobol and --points go together.");
    require(!sobol || method == Method.SWEEP, "--sample sobol is for sweeps only.");
    Map<Quantity, Long> numbers = numbers(objective);

    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("method", method.label());
    settings.put("objective", javaObjective != null ? javaName : chosen.label());
    numbers.forEach((quantity, value) -> settings.put(quantity.key, value.toString()));
    if (sobol) {
      settings.put("sample", "sobol");
    }
    if (!sides.isEmpty()) {
      settings.put("axes", sides.get(0) + "," + sides.get(1));
    }
    space
        .fixed()
        .forEach(
            (parameter, value) ->
                settings.put("set." + parameter.label(), parameter.format(value)));
    space
        .varied()
        .forEach(
            (parameter, domain) -> settings.put("vary." + parameter.label(), domain.toString()));
    aims.forEach(aim -> settings.put("target." + aim.measure().label(), aim.toString()));
    aims.forEach(
        aim -> settings.put("weight." + aim.measure().label(), Decimals.exact(aim.weight())));

    Plan plan = new Plan(method, objective, space, sides, numbers, settings);
    method.strategy(plan); // Each strategy refuses what it cannot do.
    return plan;
  }

  private void nameObjective(String name) {
    if (name.startsWith(JAVA)) {
      objective(name.substring(JAVA.length()), outcome -> Double.NaN);
    } else {
      goal = Goal.named(name);
      javaObjective = null;
    }
  }

  private void fix(Parameter parameter, String value) {
    fixed.put(parameter, parameter.parse(value));
    varied.remove(parameter);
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

  private List<Target> weighted(Goal chosen) {
    Map<Measure, Target> all = new EnumMap<>(Measure.class);
    chosen.defaultTargets().forEach(target -> all.put(target.measure(), target));
    all.putAll(targets);
    weights
        .keySet()
        .forEach(
            measure ->
                require(
                    all.containsKey(measure), measure.label() + " has a weight but no target."));
    return all.values().stream()
        .map(
            t -> new Target(t.measure(), t.low(), t.high(), weights.getOrDefault(t.measure(), 1.0)))
        .toList();
  }

  private Map<Quantity, Long> numbers(Objective objective) {
    Map<Quantity, Long> numbers = new EnumMap<>(Quantity.class);
    List.of(Quantity.SEED, Quantity.REPEAT, Quantity.BREADTH)
        .forEach(q -> numbers.put(q, q.standard));
    numbers.put(Quantity.STEPS, (long) objective.steps());
    // A map or a sweep is there to show what overgrown bodies become.
    if (method == Method.GA || method == Method.RANDOM) {
      numbers.put(Quantity.MAX_AREA, (long) objective.limits().area());
      numbers.put(Quantity.MAX_COMPONENT, (long) objective.limits().componentArea());
      numbers.values().removeIf(value -> value == Integer.MAX_VALUE);
    }
    numbers.putAll(quantities);
    return numbers;
  }

  private Space space(Objective objective) {
    Map<Parameter, Double> values = Parameters.parse(objective.settings()).changes();
    Map<Parameter, Domain> domains = new EnumMap<>(varied);
    if (preset != null) {
      values.putAll(preset.parameters().changes());
    }
    values.putAll(fixed);
    if (method != Method.SWEEP) {
      require(
          !varied.containsKey(Parameter.Z),
          "--vary Z is pointless in a search: any Z from Y up gives the same run.");
      Genes.DEFAULT_SPACE.forEach(
          (parameter, range) -> {
            if (preset != null) {
              values.putIfAbsent(parameter, preset.parameters().get(parameter));
            } else if (!values.containsKey(parameter)) {
              domains.putIfAbsent(parameter, DomainParser.parse(parameter, range));
            }
          });
    }
    require(
        !domains.isEmpty(), "Nothing is varied; add a --vary, such as --vary w=0.44:0.48:0.01.");
    return new Space(values, domains);
  }

  private static void require(boolean holds, String sentence) {
    if (!holds) {
      throw new InputException(sentence);
    }
  }
}
