package org.hexmorph.search.internal.strategy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.hexmorph.engine.Fate;
import org.hexmorph.search.Axis;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;

/** Keeps the best steady set in each cell of a grid over two measures, and breeds from them all. */
public final class MapElites implements Strategy {
  private static final int RETEST_SEEDS = 3;
  private static final int CONFIRMING_SEEDS = 10;
  private static final int IMMIGRANTS = 32;

  /** The mean of runs with mixed fates describes none of them, and would fill a false cell. */
  private static final double STEADY_SHARE = 0.6;

  private final Breeder breeder;
  private final List<Axis> axes;

  private final Map<Long, Candidate> elites = new TreeMap<>();

  /**
   * The best newcomer in each cell that has beaten the elite once, or twice if {@code confirmed}.
   */
  private List<Candidate> challengers = new ArrayList<>();

  /** The candidates of the current batch, in its order. */
  private final List<Candidate> running = new ArrayList<>();

  public MapElites(Plan plan) {
    breeder = Breeder.favouringNone(plan.space());
    axes = plan.axes();
  }

  @Override
  public List<Job> propose(RandomGenerator random, BatchSize scale) {
    running.clear();
    running.addAll(challengers);
    for (int i = 0; i < scale.breadth(); i++) {
      if (!elites.isEmpty()) {
        running.addAll(breeder.children(elites.values(), elite -> elite.mean, random));
      }
      running.addAll(breeder.strangers(elites.isEmpty() ? Breeder.BROOD : IMMIGRANTS, random));
    }
    return running.stream()
        .map(candidate -> candidate.job(seeds(candidate, scale), candidate.confirmed))
        .toList();
  }

  private static int seeds(Candidate candidate, BatchSize scale) {
    return candidate.runs == 0
        ? scale.seeds()
        : candidate.confirmed ? CONFIRMING_SEEDS : RETEST_SEEDS;
  }

  @Override
  public Result file(Result result) {
    Summary summary = result.summary();
    long cell = 0;
    for (Axis axis : axes) {
      cell = cell * Axis.BINS + axis.bin(summary.mean(axis.measure()));
    }
    return new Result(
        result.id(),
        result.parameters(),
        result.runs(),
        result.firstSeed(),
        result.confirmed() && isSteady(summary),
        cell,
        summary);
  }

  @Override
  public void accept(List<Result> results) {
    Map<Long, Candidate> firstRound = new TreeMap<>();
    Map<Long, Candidate> secondRound = new TreeMap<>();
    for (int i = 0; i < results.size(); i++) {
      Result result = results.get(i);
      Candidate judged = running.get(i).judgedBy(result);
      Candidate elite = elites.get(judged.niche);
      boolean newcomer = running.get(i).runs == 0;
      judged.confirmed = !newcomer;
      // One seed is mostly luck, so it must win by a margin to earn a retest.
      if (isSteady(result.summary())
          && (elite == null || judged.mean > elite.mean * (newcomer ? 1.05 : 1))) {
        Map<Long, Candidate> round =
            result.confirmed() ? elites : newcomer ? firstRound : secondRound;
        round.merge(judged.niche, judged, (held, rival) -> rival.mean > held.mean ? rival : held);
      }
    }
    challengers = new ArrayList<>(secondRound.values());
    challengers.addAll(firstRound.values());
  }

  private boolean isSteady(Summary summary) {
    return axes.stream().noneMatch(axis -> Double.isNaN(summary.mean(axis.measure())))
        && summary.fate() != Fate.EXTINCT
        && summary.share(summary.fate()) >= STEADY_SHARE;
  }

  @Override
  public double best() {
    return elites.values().stream().mapToDouble(elite -> elite.mean).max().orElse(0);
  }

  @Override
  public void save(DataOutput out) throws IOException {
    out.writeLong(breeder.lastId);
    Candidate.save(elites.values(), out);
    Candidate.save(challengers, out);
  }

  @Override
  public void restore(DataInput in) throws IOException {
    breeder.lastId = in.readLong();
    Candidate.restore(breeder.genes, in).forEach(elite -> elites.put(elite.niche, elite));
    challengers = Candidate.restore(breeder.genes, in);
  }
}
