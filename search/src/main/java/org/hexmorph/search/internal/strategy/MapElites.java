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
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.plan.Blueprint;

/**
 * Keeps the best steady set in each cell of a grid over two measures, and breeds from them all. A
 * set that has won its cell is then scored on seeds that decide nothing.
 */
final class MapElites implements Strategy {
  /** The seeds of a contest's rounds after the first, and of the winner's confirmation. */
  private static final int[] ROUNDS = {3, 8, 16};

  private static final int IMMIGRANTS = 32;

  /** The mean of runs with mixed fates describes none of them, and would fill a false cell. */
  private static final double STEADY_SHARE = 0.6;

  /** A set's place in the contests: how many rounds it has won. */
  private record Contender(Candidate set, int wins) {}

  private final Blueprint plan;
  private final Breeder breeder;
  private final Map<Long, Candidate> elites = new TreeMap<>();
  private List<Contender> contenders = new ArrayList<>();

  /** The confirmed score of the first in rank, with its standing and id. */
  private double best = Double.NaN;

  private double bestStanding = -1;
  private long bestId;

  MapElites(Blueprint plan) {
    this.plan = plan;
    breeder = new Breeder(plan);
  }

  @Override
  public int revision() {
    return 3;
  }

  @Override
  public List<Job> propose(RandomGenerator random, BatchSize size) {
    List<Candidate> newcomers = new ArrayList<>();
    plan.givenSets().forEach(set -> breeder.known(set).ifPresent(newcomers::add));
    for (int i = 0; i < size.breadth(); i++) {
      newcomers.addAll(
          breeder.children(
              elites.values(),
              elite -> elite.mean,
              Breeding.IMPARTIAL,
              GrowthModel.Guide.NONE,
              random));
      newcomers.addAll(breeder.strangers(elites.isEmpty() ? Breeder.BROOD : IMMIGRANTS, random));
    }
    newcomers.forEach(newcomer -> contenders.add(new Contender(newcomer, 0)));
    return contenders.stream().map(contender -> job(contender, size)).toList();
  }

  private static Job job(Contender contender, BatchSize size) {
    int seeds = contender.wins == 0 ? size.seeds() : ROUNDS[contender.wins - 1];
    return contender.wins == ROUNDS.length
        ? contender.set.confirm(seeds, contender.set.mean)
        : contender.set.test(seeds);
  }

  @Override
  public Result file(Result result) {
    long cell = 0;
    for (Axis axis : plan.axes()) {
      cell = cell * Axis.BINS + axis.bin(result.summary().mean(axis.measure()));
    }
    return result.confirmed()
        ? result
        : new Result(
            result.id(),
            result.parameters(),
            result.runs(),
            result.firstSeed(),
            false,
            cell,
            result.summary());
  }

  @Override
  public void accept(List<Result> results) {
    Map<Long, Contender> winners = new TreeMap<>();
    for (int i = 0; i < results.size(); i++) {
      Result result = results.get(i);
      Candidate set = contenders.get(i).set;
      int wins = contenders.get(i).wins;
      if (result.confirmed()) {
        noteConfirmed(set, result);
        continue;
      }
      set.runs = result.runs();
      set.mean = result.summary().score();
      set.niche = result.niche();
      Candidate elite = elites.get(set.niche);
      // One seed is mostly luck, so it must win by a margin to earn a retest.
      if (isSteady(result.summary())
          && (elite == null || set.mean > elite.mean * (wins == 0 ? 1.05 : 1))) {
        winners.merge(
            (long) (ROUNDS.length - wins) * Axis.BINS * Axis.BINS + set.niche,
            new Contender(set, wins + 1),
            (held, rival) -> rival.set.mean > held.set.mean ? rival : held);
      }
    }
    contenders = new ArrayList<>(winners.values());
    contenders.stream()
        .filter(winner -> winner.wins == ROUNDS.length)
        .forEach(winner -> elites.put(winner.set.niche, winner.set));
  }

  private void noteConfirmed(Candidate set, Result result) {
    if (set.mean > bestStanding || (set.mean == bestStanding && set.id < bestId)) {
      best = result.summary().score();
      bestStanding = set.mean;
      bestId = set.id;
    }
  }

  private boolean isSteady(Summary summary) {
    return plan.axes().stream().noneMatch(axis -> Double.isNaN(summary.mean(axis.measure())))
        && summary.fate() != Fate.EXTINCT
        && summary.share(summary.fate()) >= STEADY_SHARE;
  }

  @Override
  public double best() {
    return best;
  }

  @Override
  public void remember(long id, double[] coordinates) {
    breeder.remember(id, coordinates);
  }

  @Override
  public void carryOn(List<Result> stored, long lastId) {
    breeder.continueAfter(lastId);
    stored.stream()
        .filter(result -> plan.canJudge(result.parameters()))
        .forEach(
            result -> contenders.add(new Contender(breeder.revive(result), ROUNDS.length - 1)));
  }

  @Override
  public void save(DataOutput out) throws IOException {
    breeder.save(out);
    Candidate.saveAll(elites.values(), plan.region(), out);
    out.writeInt(contenders.size());
    for (Contender contender : contenders) {
      contender.set.save(plan.region(), out);
      out.writeInt(contender.wins);
    }
    out.writeDouble(best);
    out.writeDouble(bestStanding);
    out.writeLong(bestId);
  }

  @Override
  public void restore(DataInput in) throws IOException {
    breeder.restore(in);
    Candidate.restoreAll(plan.region(), in).forEach(elite -> elites.put(elite.niche, elite));
    for (int left = in.readInt(); left > 0; left--) {
      contenders.add(new Contender(Candidate.restore(plan.region(), in), in.readInt()));
    }
    best = in.readDouble();
    bestStanding = in.readDouble();
    bestId = in.readLong();
  }
}
