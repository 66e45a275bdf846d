package org.hexmorph.search;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.hexmorph.engine.Fate;

/** Keeps the best steady set in each cell of a grid over two measures, and breeds from them all. */
final class MapElites implements Strategy {
  private static final int RETEST_SEEDS = 3;
  private static final int CONFIRMING_SEEDS = 10;
  private static final int IMMIGRANTS = 32;

  /** The mean of runs with mixed fates describes none of them, and would fill a false cell. */
  private static final double STEADY_SHARE = 0.6;

  private final Nursery nursery;
  private final List<Axis> axes;

  private final Map<Long, Candidate> elites = new TreeMap<>();

  /**
   * The best newcomer in each cell that has beaten the elite once, or twice if {@code confirmed}.
   */
  private List<Candidate> challengers = new ArrayList<>();

  /** The candidates of the current batch, in its order. */
  private final List<Candidate> running = new ArrayList<>();

  MapElites(Plan plan) {
    nursery = Nursery.favouringNone(plan.space());
    axes = plan.axes();
  }

  @Override
  public List<Job> propose(RandomGenerator random, Scale scale) {
    running.clear();
    running.addAll(challengers);
    for (int i = 0; i < scale.breadth(); i++) {
      if (!elites.isEmpty()) {
        running.addAll(nursery.children(elites.values(), elite -> elite.mean, random));
      }
      running.addAll(nursery.strangers(elites.isEmpty() ? Nursery.BROOD : IMMIGRANTS, random));
    }
    return running.stream()
        .map(candidate -> candidate.job(seeds(candidate, scale), candidate.confirmed))
        .toList();
  }

  private static int seeds(Candidate candidate, Scale scale) {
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
    out.writeLong(nursery.lastId);
    Candidate.save(elites.values(), out);
    Candidate.save(challengers, out);
  }

  @Override
  public void restore(DataInput in) throws IOException {
    nursery.lastId = in.readLong();
    Candidate.restore(nursery.genes, in).forEach(elite -> elites.put(elite.niche, elite));
    challengers = Candidate.restore(nursery.genes, in);
  }
}
