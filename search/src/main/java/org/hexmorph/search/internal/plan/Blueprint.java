package org.hexmorph.search.internal.plan;

import com.google.common.collect.Lists;
import com.google.common.hash.Hashing;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Simulation;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Axis;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Method;
import org.hexmorph.search.Objective;
import org.hexmorph.search.internal.kind.Look;
import org.hexmorph.search.internal.objective.Definition;
import org.hexmorph.search.internal.objective.Target;
import org.hexmorph.search.internal.space.Condition;
import org.hexmorph.search.internal.space.NaturalUnits;
import org.hexmorph.search.internal.space.Region;

/**
 * A plan with every default resolved, as strategies and the store see it.
 *
 * @param basis the built-in objective whose runs the user's own code scores
 * @param revision of the objective; scores of different revisions are never ranked together
 * @param sets what a sweep runs, or a search starts from
 * @param body what every run starts from, in place of the disc
 */
public record Blueprint(
    Method method,
    String objectiveName,
    Optional<Goal> basis,
    Objective objective,
    int revision,
    List<Target> targets,
    Region region,
    NaturalUnits units,
    List<Axis> axes,
    Map<Quantity, Long> quantities,
    List<Condition> conditions,
    List<ListedSet> sets,
    Optional<Body> body) {

  public long get(Quantity quantity) {
    return quantities.getOrDefault(quantity, quantity.standard);
  }

  /** Whether the space is so wide that nearly every stranger fails at once, and costs little. */
  public boolean isWide() {
    return units.isWide() && sets.isEmpty();
  }

  /** Whether scores are mostly merit, and not luck. */
  public boolean isSteady() {
    return Definition.named(objectiveName).filter(Definition::isSteady).isPresent();
  }

  public boolean sweepsList() {
    return method == Method.SWEEP && !sets.isEmpty();
  }

  public List<Parameters> givenSets() {
    return Lists.transform(
        sets, set -> sweepsList() ? regionOf(set).at(Map.of()) : Parameters.parse(set.settings()));
  }

  /** The runs that one seed of one set takes: one for each combination of the conditions. */
  public int runsPerSeed() {
    return (int)
        conditions.stream()
            .mapToDouble(condition -> condition.values().size())
            .reduce(1, (a, b) -> a * b);
  }

  public Trial trial(Parameters parameters, long seed) {
    Trial.Limits limits =
        new Trial.Limits(
            (int) get(Quantity.MAX_AREA),
            (int) get(Quantity.MAX_COMPONENT),
            objective.limits().impatient(),
            objective.limits().arms());
    return new Trial(parameters, seed, (int) get(Quantity.STEPS), limits, body.orElse(null));
  }

  /** The same for a block of seeds that follows so many runs of its set. */
  public Trial trial(Parameters parameters, long seed, int earlierRuns, int seeds) {
    Trial whole = trial(parameters, seed);
    return method == Method.CENSUS ? Look.of(earlierRuns, seeds).at(whole) : whole;
  }

  /** A set under each condition that is possible for it, by the condition's name. */
  public Map<String, Parameters> underConditions(Parameters set) {
    Map<String, Parameters> possible = new LinkedHashMap<>();
    Condition.applyAll(conditions, set)
        .forEach((name, under) -> under.ifPresent(one -> possible.put(name, one)));
    return possible;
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

  /** The runs of a block of seeds, condition after condition. */
  public List<Trial> trials(Parameters set, long firstSeed, int seeds, int earlierRuns) {
    return underConditions(set).values().stream()
        .flatMap(
            under ->
                LongStream.range(0, seeds)
                    .mapToObj(i -> trial(under, firstSeed + i, earlierRuns, seeds)))
        .toList();
  }

  /** The points of a sweep, valid or not. */
  public long points() {
    return Math.max(1, sets.size()) * pointsPerSet();
  }

  public long pointsPerSet() {
    return get(Quantity.POINTS) > 0 ? get(Quantity.POINTS) : (long) region.combinations();
  }

  /** In a sweep of a list, the set behind an id. */
  public ListedSet listed(long id) {
    return sets.get((int) ((id - 1) / pointsPerSet()));
  }

  /**
   * The parameters of the set with an id and these varied values.
   *
   * @throws InputException if they cannot go together
   */
  public Parameters parameters(long id, Map<Parameter, Double> varied) {
    return (sweepsList() ? regionOf(listed(id)) : region).at(varied);
  }

  /** The regions that the study covers: one, or one for each listed set. */
  Stream<Region> regions() {
    return sweepsList() ? sets.stream().map(this::regionOf) : Stream.of(region);
  }

  private Region regionOf(ListedSet set) {
    Map<Parameter, Double> values = set.changes();
    values.putAll(region.fixed());
    return new Region(values, region.varied());
  }

  /** Whether any of its runs may have two layers. */
  public boolean hasCore() {
    return conditions.stream().anyMatch(condition -> condition.parameter() == Parameter.LAYERS)
        || regions().anyMatch(one -> one.extreme(Parameter.LAYERS, true) == 2);
  }

  public Parameters largest() {
    return regions()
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
        .orElseGet(() -> regions().findFirst().orElseThrow().largest());
  }

  /** The measures without which the study learns nothing. */
  public List<Measure> neededMeasures() {
    return Stream.concat(targets.stream().map(Target::measure), axes.stream().map(Axis::measure))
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

  /** The keys and values that make this plan again, whatever later defaults may be. */
  public Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("method", method.label());
    settings.put("objective", objectiveName);
    basis.ifPresent(goal -> settings.put("basis", goal.label()));
    quantities.forEach((quantity, value) -> settings.put(quantity.key, value.toString()));
    if (get(Quantity.POINTS) > 0) {
      settings.put("sample", "sobol");
    }
    if (!axes.isEmpty()) {
      settings.put("axes", axes.get(0) + "," + axes.get(1));
    }
    body.ifPresent(start -> settings.put("body", BodyText.of(start)));
    if (sweepsList()) {
      settings.put(Draft.LISTED, ListedSet.digest(sets));
    }
    boolean layered = region.extreme(Parameter.LAYERS, true) == 2;
    for (Parameter parameter : Parameter.values()) {
      boolean follows =
          sweepsList() || parameter == Parameter.Z || region.varied().containsKey(parameter);
      boolean idle =
          parameter.needsCore()
              && !layered
              && !sweepsList()
              && region.extreme(parameter, false) == Preset.REFERENCE.parameters().get(parameter);
      if (!idle && (!follows || region.fixed().containsKey(parameter))) {
        settings.put(
            "set." + parameter.label(), parameter.format(region.extreme(parameter, false)));
      }
    }
    region
        .varied()
        .forEach(
            (parameter, domain) -> settings.put("vary." + parameter.label(), domain.toString()));
    conditions.forEach(
        condition -> settings.put("across." + condition.parameter().label(), condition.toString()));
    targets.forEach(
        target -> settings.put("target." + target.measure().label(), target.aim().toString()));
    targets.forEach(
        target ->
            settings.put("weight." + target.measure().label(), Decimals.exact(target.weight())));
    for (int i = 0; method != Method.SWEEP && i < sets.size(); i++) {
      settings.put("start." + (i + 1), sets.get(i).settings());
    }
    return settings;
  }
}
