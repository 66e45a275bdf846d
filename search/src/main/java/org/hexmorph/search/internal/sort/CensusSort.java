package org.hexmorph.search.internal.sort;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.hexmorph.engine.Experiment;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Result;
import org.hexmorph.search.Sort;
import org.hexmorph.search.internal.emitter.Sampler;
import org.hexmorph.search.internal.emitter.Variation;
import org.hexmorph.search.internal.kind.Family;
import org.hexmorph.search.internal.kind.Kind;
import org.hexmorph.search.internal.kind.Stage;
import org.hexmorph.search.internal.race.Kinds;
import org.hexmorph.search.internal.store.Rows;
import org.hexmorph.search.internal.strategy.Scheduler;
import org.hexmorph.search.internal.strategy.Strategy;

/** Looks for one reliable set of every kind, and lists them family by family. */
public final class CensusSort implements Sort {
  /** More than the vocabulary has. */
  private static final int MOST_KINDS = 1000;

  /**
   * The sign keeps SQLite on the index of the confirmed sets. Before revision 3, a set was listed
   * by the very seeds that its row reports.
   */
  private static final String LISTED =
      "confirmed = 1 AND +kind IS NOT NULL AND (revision >= 3 OR success >= "
          + Rows.stored(Kind.AGREEMENT)
          + ")";

  @Override
  public String command() {
    return "census";
  }

  /**
   * It tries enough sets at once to keep the other workers busy while one has a long run. A body
   * with a core never dies early, and as many of those would crowd the race out.
   */
  @Override
  public Strategy strategy(Plan plan) {
    int broods = plan.hasCore() ? 2 : 8;
    return new Scheduler(
        plan,
        new Kinds(broods),
        () -> List.of(new Sampler(Variation.BROOD * broods), new Variation(), new Variation()));
  }

  @Override
  public List<Long> ranked(Rows rows, int limit) {
    Map<String, Long> best =
        new TreeMap<>(Comparator.comparing(Family::of).thenComparing(name -> name));
    rows.kinds(LISTED).forEach((id, kind) -> best.putIfAbsent(kind, id));
    return best.values().stream().limit(limit).toList();
  }

  @Override
  public int usualRanks() {
    return MOST_KINDS;
  }

  @Override
  public OptionalDouble headway(Rows rows, Progress progress) {
    return OptionalDouble.of(Set.copyOf(rows.kinds(LISTED).values()).size());
  }

  @Override
  public String headwayName() {
    return "the count of kinds";
  }

  @Override
  public String describe(double headway) {
    return (int) headway + " kinds";
  }

  @Override
  public Optional<Goal> ownGoal() {
    return Optional.of(Goal.CENSUS);
  }

  @Override
  public Experiment atStage(Experiment whole, int stage) {
    return Stage.values()[stage].of(whole);
  }

  @Override
  public int stageOf(int earlierRuns, int seeds) {
    return (earlierRuns == 0 ? Stage.FIRST : seeds == 1 ? Stage.SECOND : Stage.WHOLE).ordinal();
  }

  /** Five sets in six die or overgrow at once. The ids that have no row count them. */
  @Override
  public boolean keeps(Result result) {
    return result.stage() > 0 || result.summary().kindShare() > 0;
  }
}
