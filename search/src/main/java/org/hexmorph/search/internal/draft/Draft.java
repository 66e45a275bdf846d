package org.hexmorph.search.internal.draft;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.Formula;
import org.hexmorph.engine.InputException.StudyKey;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Aim;
import org.hexmorph.search.Axis;
import org.hexmorph.search.Goal;
import org.hexmorph.search.ListedSet;
import org.hexmorph.search.Method;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Quantity;
import org.hexmorph.search.Target;
import org.hexmorph.search.internal.objective.Objectives;
import org.hexmorph.search.internal.objective.Targets;
import org.jspecify.annotations.Nullable;

/**
 * What one party has said of a study: a source, a study file, the options or a program. What it
 * leaves open is null or absent. Drafts lie {@link #over} each other in layers.
 */
public final class Draft {
  /** What the plan is for. */
  public enum Purpose {
    STUDY,
    /** A study that is read back, which no later check may lock away. */
    STORED,
    /** Listed sets, which are given up where their study gave up, or a search would. */
    COMPARISON,
    /** One set, which is never given up. An objective fills its experiment in only if asked to. */
    RUN,
    /** The same, where to want a score without giving steps is to ask. */
    SCORED_RUN;

    public boolean isRun() {
      return this == RUN || this == SCORED_RUN;
    }
  }

  /** Scores from the user's own code, which cannot be stored. */
  public record Scorer(String name, Objective scores) {}

  /** The statements of one party, and what the typed ones among them come to. */
  private record Layer(List<Consumer<Statements>> statements, Statements typed) {}

  public Purpose purpose = Purpose.STUDY;
  public @Nullable Method method;

  /** Whether the objective is the user's choice. That may be a scorer alone, without a goal. */
  public boolean namesObjective;

  public @Nullable Goal goal;
  public @Nullable Scorer scorer;

  /** The built-in objective that gives a scorer its start, horizon, limits and space. */
  public @Nullable Goal basis;

  public @Nullable Settings preset;
  public @Nullable Boolean sobol;
  public @Nullable List<Axis> axes;
  public @Nullable Boolean invent;
  public @Nullable List<Formula> terms;

  /** By whether they are maximized, which come first. */
  public final Map<Boolean, List<Aim>> aims = new TreeMap<>(Comparator.reverseOrder());

  public final Map<Quantity, Long> quantities = new EnumMap<>(Quantity.class);

  /** The last step that is to be recorded. A run goes on to it, unless the user gives steps. */
  public int lastFrame;

  /** The step at which the run that is replayed was given up in place of a halving, or 0. */
  public int uncutAt;

  public final Map<String, Target> targets = new TreeMap<>(Targets.ORDER);
  public final Map<String, Double> weights = new TreeMap<>(Targets.ORDER);

  /** A drawing is placed once its grid and its layers are known. */
  public final Map<Drawn, Function<Parameters, Body>> drawings = new EnumMap<>(Drawn.class);

  /** The keys that it was read from, if it was. */
  public final Set<StudyKey> keys = new HashSet<>();

  public final List<ListedSet> sets = new ArrayList<>();
  private final Layer top = new Layer(new ArrayList<>(), new Statements(List.of()));
  private final List<Layer> layers = new ArrayList<>(List.of(top));

  /** Names the objective: a built-in one, a scorer, or a scorer with the other's experiment. */
  public void judgeBy(@Nullable Goal named, @Nullable Scorer own) {
    namesObjective = true;
    goal = named;
    scorer = own;
  }

  /** Says something of parameters that are known. A later statement overrides an earlier one. */
  public void state(Consumer<Statements> statement) {
    statement.accept(top.typed);
    top.statements.add(statement);
  }

  /** Says something that can be read only once the formula in force is known. */
  public void stateLater(Consumer<Statements> statement) {
    top.statements.add(statement);
  }

  /** What this one says, and what the other does wherever this is silent. */
  public Draft over(Draft beneath) {
    Draft both = new Draft();
    both.purpose = purpose;
    for (Draft layer : List.of(beneath, this)) {
      both.namesObjective |= layer.namesObjective;
      both.goal = layer.namesObjective ? layer.goal : either(layer.goal, both.goal);
      both.scorer = layer.namesObjective ? layer.scorer : either(layer.scorer, both.scorer);
      both.basis = layer.namesObjective ? layer.basis : either(layer.basis, both.basis);
      both.method = either(layer.method, both.method);
      both.preset = either(layer.preset, both.preset);
      both.sobol = either(layer.sobol, both.sobol);
      both.axes = either(layer.axes, both.axes);
      both.invent = either(layer.invent, both.invent);
      both.terms = either(layer.terms, both.terms);
      both.lastFrame = Math.max(layer.lastFrame, both.lastFrame);
      both.uncutAt = Math.max(layer.uncutAt, both.uncutAt);
      both.aims.putAll(layer.aims);
      both.quantities.putAll(layer.quantities);
      both.targets.putAll(layer.targets);
      both.weights.putAll(layer.weights);
      both.drawings.putAll(layer.drawings);
      both.sets.addAll(layer.sets);
      both.layers.addAll(both.layers.size() - 1, layer.layers);
    }
    return both;
  }

  private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
    return first != null ? first : second;
  }

  /** Whether it names an objective or a target. */
  public boolean asksForJudging() {
    return namesObjective || !targets.isEmpty();
  }

  /** The built-in objective that gives the experiment, as far as it says. */
  public Optional<Goal> lender() {
    return Optional.ofNullable(scorer == null ? goal : either(basis, goal));
  }

  public Offer offer() {
    return new Offer(Objects.requireNonNullElse(terms, List.of()), Boolean.TRUE.equals(invent));
  }

  /** The parameters of the formula in force, and of the terms that may be added to it. */
  public List<Parameter> own(Stream<Settings> ofSets, Optional<Goal> lender) {
    return Stream.concat(ownOfFormula(ofSets, lender).stream(), own(offer().own()).stream())
        .distinct()
        .toList();
  }

  /** That formula is the user's, the sets', the preset's or the objective's. */
  private List<Parameter> ownOfFormula(Stream<Settings> ofSets, Optional<Goal> lender) {
    for (Layer layer : Lists.reverse(layers)) {
      if (!layer.typed.formulas().isEmpty()) {
        return own(layer.typed.formulas());
      }
    }
    List<Formula> brought =
        ofSets.filter(set -> set.has(Parameter.FORMULA)).map(Settings::formula).distinct().toList();
    Objective objective =
        lender.isPresent() ? Objectives.of(lender.get()) : scorer == null ? null : scorer.scores;
    Settings lent = objective == null ? Settings.NONE : objective.experiment().settings();
    return brought.isEmpty() ? (preset == null ? lent : preset.over(lent)).own() : own(brought);
  }

  private static List<Parameter> own(List<Formula> formulas) {
    return formulas.stream().flatMap(formula -> formula.own().stream()).distinct().toList();
  }

  /**
   * Reads every layer. One whose formula is replaced still means that formula's names by its own.
   */
  public Statements statements(List<Parameter> own) {
    Statements all = new Statements(own);
    for (Layer layer : layers) {
      Statements said =
          new Statements(
              Stream.concat(own.stream(), own(layer.typed.formulas()).stream())
                  .distinct()
                  .toList());
      layer.statements.forEach(statement -> statement.accept(said));
      all.yieldTo(said);
    }
    return all;
  }
}
