package org.hexmorph.search;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.hash.Hashing;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Formula;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Settings;
import org.hexmorph.engine.Simulation;
import org.hexmorph.engine.Trial;

/**
 * Everything that decides a study's results, with every default resolved. How long it runs, and
 * where, is not part of it. {@link #builder} makes one.
 *
 * @param objectiveName a built-in objective's, or {@code java:NAME} for the user's own code
 * @param scoredByUser whether it is the latter
 * @param goal the built-in objective that scores its runs, or gives the user's own its experiment
 * @param objective in a stored study that was scored by the user's code, it gives NaN
 * @param revision of the objective; scores of different revisions are never ranked together
 * @param stages the experiments that a set may go through, of which the last is the whole one
 * @param axes the two of a map, and none otherwise
 * @param aims what a front trades against success
 * @param listed the sets that a sweep runs, each at every point
 * @param starts the sets that a search starts from
 * @param notices what is allowed, but may not be what was meant
 */
public record Plan(
    Method method,
    String objectiveName,
    boolean scoredByUser,
    Optional<Goal> goal,
    Objective objective,
    int revision,
    List<Target> targets,
    List<Experiment> stages,
    Space space,
    List<Axis> axes,
    List<Aim> aims,
    Map<Quantity, Long> quantities,
    List<Condition> conditions,
    List<ListedSet> listed,
    List<Settings> starts,
    List<String> notices) {

  public static PlanBuilder builder() {
    return new PlanBuilder();
  }

  public Experiment experiment() {
    return stages.get(stages.size() - 1);
  }

  public long get(Quantity quantity) {
    return quantities.getOrDefault(quantity, quantity.standard);
  }

  /** The step at which runs are judged. */
  public int steps() {
    return experiment().steps();
  }

  /** The objective by name, unless the user's own code scores the runs. */
  public Optional<Goal> scoringGoal() {
    return goal.filter(any -> !scoredByUser);
  }

  /**
   * Whether it asks what kind of body a set is. Nearly any set has one, so the paper's is no
   * yardstick, and a probe of a set's surroundings may fill the grid.
   */
  public boolean namesKinds() {
    return scoringGoal().equals(Optional.of(Goal.CENSUS));
  }

  /** Whether a set succeeds by keeping its own kind, as no target says what else is wanted. */
  public boolean judgesOwnKind() {
    return namesKinds() && targets.isEmpty();
  }

  /**
   * The sets given to {@link PlanBuilder#from}, as this study runs them, with nothing varied. They
   * are made as they are read.
   */
  public List<Parameters> givenSets() {
    return listed.isEmpty()
        ? Lists.transform(starts, Settings::complete)
        : Lists.transform(
            listed, set -> space.fixed().over(set.stated()).withoutForeign().complete());
  }

  /** The user's own columns of the result with an id, in a sweep of a list. */
  public Map<String, String> labels(long id) {
    return listedSetOf(id).map(ListedSet::labels).orElse(Map.of());
  }

  /** The runs that one seed of one set takes: one for each combination of the conditions. */
  public int runsPerSeed() {
    return (int)
        conditions.stream()
            .mapToDouble(condition -> condition.values().size())
            .reduce(1, (a, b) -> a * b);
  }

  /** The run of one parameter set on one seed, as this study makes it. */
  public Trial trial(Parameters parameters, long seed) {
    return new Trial(parameters, experiment(), seed);
  }

  /** The run behind a stored result, under its condition, on one seed. */
  public Trial trial(Result result, long seed) {
    return trial(result, result.underCondition(), seed);
  }

  /**
   * That of any set as a stored result was run, which in a census may describe an early and short
   * stage.
   */
  public Trial trial(Result result, Parameters parameters, long seed) {
    return new Trial(parameters, stages.get(result.stage()), seed);
  }

  /**
   * A set under each of the conditions that it is judged across, without those that are impossible
   * for it. If there are no conditions, that is the set itself, in an empty case.
   */
  public Map<Condition.Case, Parameters> underConditions(Parameters set) {
    Map<Condition.Case, Parameters> possible = new LinkedHashMap<>();
    Condition.applyAll(conditions, set)
        .forEach((name, under) -> under.ifPresent(one -> possible.put(name, one)));
    return possible;
  }

  /** The cases whose values cannot go with a set's, so that it cannot be scored. */
  public List<Condition.Case> impossibleConditions(Parameters set) {
    return List.copyOf(
        Maps.filterValues(Condition.applyAll(conditions, set), Optional::isEmpty).keySet());
  }

  /** Whether every condition is possible for a set. No other set is given a score. */
  public boolean canJudge(Parameters set) {
    return underConditions(set).size() == runsPerSeed();
  }

  /**
   * The seeds that are run before a block that is reported, to choose the worst condition. The
   * worst of several on the reported seeds themselves would be partly bad luck.
   */
  public int choosingSeeds(int reported) {
    return runsPerSeed() > 1 ? reported : 0;
  }

  /** The points of a sweep, valid or not. */
  public long points() {
    return Math.max(1, listed.size()) * pointsPerSet();
  }

  public long pointsPerSet() {
    return get(Quantity.POINTS) > 0 ? get(Quantity.POINTS) : (long) space.combinations();
  }

  private Optional<ListedSet> listedSetOf(long id) {
    return listed.isEmpty()
        ? Optional.empty()
        : Optional.of(listed.get((int) ((id - 1) / pointsPerSet())));
  }

  /**
   * The parameters of the set with an id and these varied values.
   *
   * @throws InputException if they cannot go together
   */
  public Parameters parameters(long id, Map<Parameter, Double> varied) {
    return listedSetOf(id).map(this::spaceOf).orElse(space).at(varied);
  }

  /** The spaces that the study covers: one, or one for each listed set. */
  public Stream<Space> spaces() {
    return listed.isEmpty() ? Stream.of(space) : listed.stream().map(this::spaceOf);
  }

  private Space spaceOf(ListedSet set) {
    return new Space(space.fixed().over(set.stated()), space.varied());
  }

  /** Whether any of its runs may have two layers. */
  public boolean hasCore() {
    return conditions.stream().anyMatch(condition -> condition.parameter().equals(Parameter.LAYERS))
        || spaces().anyMatch(one -> one.extreme(Parameter.LAYERS, true) == 2);
  }

  /** The parameters that mean something in any of its sets, in their order. */
  public List<Parameter> parameters() {
    boolean layered = hasCore();
    List<Parameter> own = own();
    return Stream.concat(
            Parameter.declared().stream()
                .filter(
                    parameter ->
                        (layered || parameter.group() != Parameter.Group.CORE)
                            && !parameter.yieldsTo(own)),
            own.stream())
        .toList();
  }

  /** The parameters of its formulas that have values, in their order. */
  public List<Parameter> own() {
    Stream<Formula> ofList =
        listed.stream()
            .filter(
                any ->
                    !space.fixed().has(Parameter.FORMULA)
                        && !space.varied().containsKey(Parameter.FORMULA))
            .map(set -> set.stated().formula())
            .distinct();
    return Stream.concat(space.own().stream(), ofList.flatMap(formula -> formula.own().stream()))
        .distinct()
        .filter(
            parameter ->
                !Double.isNaN(space.extreme(parameter, true))
                    || listed.stream().anyMatch(set -> set.stated().has(parameter)))
        .sorted()
        .toList();
  }

  /** A valid set that needs the most memory, or nearly. Finding it reads every set of a list. */
  public Parameters largest() {
    return spaces()
        .flatMap(
            one -> {
              try {
                return Stream.of(one.largest());
              } catch (InputException e) {
                return Stream.empty(); // A listed set may be skipped, as long as another is valid.
              }
            })
        .flatMap(set -> Stream.concat(Stream.of(set), underConditions(set).values().stream()))
        .max(Comparator.comparingLong(Simulation::bytesNeeded))
        .orElseGet(() -> spaces().findFirst().orElseThrow().largest());
  }

  /** The measures that were asked for, without which the study learns nothing. */
  public List<Measure> neededMeasures() {
    return Stream.of(
            aims.stream().flatMap(aim -> aim.measure().stream()),
            targets.stream().flatMap(target -> target.subject().stream()),
            axes.stream().map(Axis::measure))
        .flatMap(all -> all)
        .distinct()
        .toList();
  }

  /** The first of a set's seeds, short enough to pass through a spreadsheet unharmed. */
  public long firstSeed(long id) {
    return hash(id) >>> 24;
  }

  /** Unlike the newer generators, {@link Random} is specified bit for bit. */
  public Random random(long generation) {
    return new Random(hash(~generation));
  }

  private long hash(long value) {
    return Hashing.murmur3_128()
        .newHasher()
        .putLong(get(Quantity.SEED))
        .putLong(value)
        .hash()
        .asLong();
  }
}
