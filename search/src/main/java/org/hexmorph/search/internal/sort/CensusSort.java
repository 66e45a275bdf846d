package org.hexmorph.search.internal.sort;

import static org.hexmorph.engine.InputException.require;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Experiment;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.draft.Draft;
import org.hexmorph.search.internal.emitter.Sampler;
import org.hexmorph.search.internal.emitter.Variation;
import org.hexmorph.search.internal.kind.Family;
import org.hexmorph.search.internal.kind.Kind;
import org.hexmorph.search.internal.kind.Stage;
import org.hexmorph.search.internal.race.Kinds;
import org.hexmorph.search.internal.space.Terms;
import org.hexmorph.search.internal.strategy.Scheduler;
import org.hexmorph.search.internal.strategy.Strategy;
import org.hexmorph.search.internal.table.Rows;

/**
 * Looks for one reliable set of every kind, with as few terms as it can, and lists them family by
 * family.
 */
public final class CensusSort extends ScheduledSort {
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
  public boolean carriesOut(Choice choice) {
    return choice.method() == Method.CENSUS && !choice.hasAims();
  }

  @Override
  public String command() {
    return "census";
  }

  @Override
  public Draft usual() {
    Draft usual = new Draft();
    usual.judgeBy(Goal.CENSUS, null);
    return usual;
  }

  @Override
  public List<Experiment> stages(Experiment whole) {
    return Arrays.stream(Stage.values()).map(stage -> stage.of(whole)).toList();
  }

  @Override
  public void check(Plan plan) {
    require(
        plan.namesKinds(),
        "A census has its own objective; to look for " + plan.objectiveName() + ", use a search.");
    super.check(plan);
  }

  @Override
  public List<String> indexes() {
    return Stream.concat(
            super.indexes().stream(),
            Stream.of("sightings ON packed (kind) WHERE kind IS NOT NULL"))
        .toList();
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
        new Kinds(broods, new Terms(plan.space().terms())),
        () -> List.of(new Sampler(Variation.BROOD * broods), new Variation(), new Variation()));
  }

  @Override
  public List<Long> ranked(Rows rows, int limit) {
    Map<String, Long> best =
        new TreeMap<>(Comparator.comparing(Family::of).thenComparing(name -> name));
    for (String rung : rows.rungs()) {
      rows.kinds(LISTED + " AND " + rung).forEach((id, kind) -> best.putIfAbsent(kind, id));
    }
    return best.values().stream().limit(limit).toList();
  }

  @Override
  public int usualRanks() {
    return MOST_KINDS;
  }

  @Override
  public OptionalDouble headway(Rows rows, double seen) {
    return OptionalDouble.of(Set.copyOf(rows.kinds(LISTED).values()).size());
  }

  @Override
  public Progress.Headway describe(double headway) {
    return new Progress.Headway("the count of kinds", headway, (int) headway + " kinds");
  }

  @Override
  public double stopAt(String typed) {
    return Decimals.whole("--stop-at", typed, 1, MOST_KINDS);
  }

  @Override
  public Optional<String> listedKind(Result result) {
    return result.summary().kind().filter(any -> result.confirmed());
  }

  @Override
  public Table table(Plan plan, List<Result> listed, boolean byRank) {
    return listed.stream().allMatch(Result::confirmed)
        ? new Table(
            result -> agreement(result.summary()),
            Set.of(),
            listed.isEmpty()
                ? "No confirmed kinds to list; a census needs a minute or two for its first."
                : "")
        : super.table(plan, listed, byRank);
  }

  private static Map<String, String> agreement(Summary summary) {
    return ImmutableMap.of(
        "kind",
        summary.kind().orElse("none"),
        "seeds",
        Math.round(Cells.shareOfKind(summary) * summary.seeds()) + " of " + summary.seeds());
  }

  @Override
  public Pictures pictures(Plan plan) {
    return new Pictures(Cards.KINDS, Optional.empty(), false);
  }

  @Override
  public Function<Result, Map<String, Object>> verdicts(Rows rows) {
    if (rows.plan().space().terms().isEmpty()) {
      return super.verdicts(rows);
    }
    Set<String> plain = rows.kindsWithoutTerms();
    return result ->
        Map.of(
            "onlyWithTerm",
            result.summary().kind().filter(kind -> !plain.contains(kind)).isPresent());
  }

  @Override
  public Optional<String> finding(Rows rows) {
    return rows.plan().space().terms().isEmpty()
        ? Optional.empty()
        : Optional.of(TermFindings.effort(rows));
  }

  @Override
  public List<String> warnings(Rows rows, List<Result> leaders) {
    return List.of();
  }
}
