package org.hexmorph.search.internal.strategy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.plan.Blueprint;
import org.hexmorph.search.internal.plan.Quantity;

/** Visits a grid or a Sobol sample, in an order whose every beginning covers the space evenly. */
final class Sweep implements Strategy {
  private static final int BATCH_RUNS = 4096;

  /** Up to here ids follow the grid. Beyond, they follow the visits, so the store only appends. */
  private static final long ORDERLY_POINTS = 50_000;

  private final Blueprint plan;
  private final boolean sobol;
  private final long points;
  private long visited;
  private long skipped;
  private double best;

  /** For each job of the batch in progress, the points skipped before it. */
  private final List<Long> skippedBefore = new ArrayList<>();

  Sweep(Blueprint plan) {
    this.plan = plan;
    sobol = plan.get(Quantity.POINTS) > 0;
    points = plan.points();
  }

  @Override
  public int revision() {
    return 1;
  }

  @Override
  public List<Job> propose(RandomGenerator random, BatchSize size) {
    List<Job> jobs = new ArrayList<>();
    int repeat = (int) plan.get(Quantity.REPEAT);
    SobolSequenceGenerator sequence =
        new SobolSequenceGenerator(Math.max(1, plan.region().varied().size()));
    long end = visited + Math.max(1, Math.max(BATCH_RUNS, 128 * size.breadth()) / repeat);
    for (; visited < points && (visited < end || jobs.isEmpty()); visited++) {
      long index = sobol || plan.sweepsList() ? visited : shuffled(visited);
      long id = 1 + (points <= ORDERLY_POINTS ? index : visited);
      long place = index % plan.pointsPerSet();
      try {
        Parameters set =
            plan.parameters(
                id,
                sobol ? sampled(sequence.skipTo((int) place)) : plan.region().combination(place));
        if (plan.canJudge(set)) {
          jobs.add(new Job(id, set, 0, repeat, true, id, Double.NaN));
          skippedBefore.add(skipped);
        } else {
          skipped++;
        }
      } catch (InputException invalidPoint) {
        skipped++;
      }
    }
    return jobs;
  }

  /** A permutation of the points: a bijective hash, repeated until it lands among them. */
  private long shuffled(long position) {
    int bits = Math.max(2, Long.SIZE - Long.numberOfLeadingZeros(points));
    long mask = (1L << bits) - 1;
    long index = position;
    do {
      for (int round = 0; round < 3; round++) {
        index = (index * 0x9E3779B97F4A7C15L + 0x632BE59BD9B4E019L) & mask;
        index ^= index >>> (bits / 2);
      }
    } while (index >= points);
    return index;
  }

  private Map<Parameter, Double> sampled(double[] position) {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    plan.region()
        .varied()
        .forEach((parameter, domain) -> values.put(parameter, domain.at(position[values.size()])));
    return values;
  }

  @Override
  public void accept(List<Result> results) {
    best = bestWith(results);
    skippedBefore.clear();
  }

  private double bestWith(List<Result> results) {
    return results.stream().mapToDouble(result -> result.summary().score()).reduce(best, Math::max);
  }

  @Override
  public double best() {
    return best;
  }

  @Override
  public Progress progress(long runs, List<Result> soFar) {
    return new Progress(
        runs,
        soFar.size() < skippedBefore.size() ? skippedBefore.get(soFar.size()) : skipped,
        bestWith(soFar),
        false);
  }

  @Override
  public void save(DataOutput out) throws IOException {
    out.writeLong(visited);
    out.writeLong(skipped);
    out.writeDouble(best);
  }

  @Override
  public void restore(DataInput in) throws IOException {
    visited = in.readLong();
    skipped = in.readLong();
    best = in.readDouble();
  }
}
