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
import org.hexmorph.search.Domain;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Quantity;
import org.hexmorph.search.Result;
import org.hexmorph.search.Space;

/** Visits a grid or a Sobol sample, in an order whose every beginning covers the space evenly. */
public final class Sweep implements Strategy {
  private static final long MAX_POINTS = 1_000_000_000;
  private static final int BATCH_RUNS = 4096;

  /** Up to here ids follow the grid. Beyond, they follow the visits, so the store only appends. */
  private static final long ORDERLY_POINTS = 50_000;

  private final Space space;
  private final boolean sobol;
  private final long points;
  private final int repeat;

  private long visited;
  private long skipped;
  private double best;

  public Sweep(Plan plan) {
    space = plan.space();
    sobol = plan.get(Quantity.POINTS) > 0;
    points = points(plan);
    repeat = (int) plan.get(Quantity.REPEAT);
  }

  public static long points(Plan plan) {
    if (plan.get(Quantity.POINTS) > 0) {
      return plan.get(Quantity.POINTS);
    }
    long points = 1;
    for (Map.Entry<Parameter, Domain> varied : plan.space().varied().entrySet()) {
      if (!(varied.getValue() instanceof Domain.Levels levels)) {
        throw new InputException(
            "--vary "
                + varied.getKey().label()
                + "="
                + varied.getValue()
                + " needs a step (LO:HI:STEP), or --sample sobol.");
      }
      points *= levels.values().size();
      if (points > MAX_POINTS) {
        throw new InputException(
            "The grid has more than "
                + MAX_POINTS
                + " points; use larger steps, or --sample sobol.");
      }
    }
    return points;
  }

  @Override
  public List<Job> propose(RandomGenerator random, BatchSize scale) {
    List<Job> jobs = new ArrayList<>();
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(space.varied().size());
    long end =
        Math.min(
            points, visited + Math.max(1, Math.max(BATCH_RUNS, 128 * scale.breadth()) / repeat));
    for (; visited < end; visited++) {
      long index = sobol ? visited : shuffled(visited);
      long id = 1 + (points <= ORDERLY_POINTS ? index : visited);
      space
          .point(sobol ? sampled(sequence.skipTo((int) index)) : onGrid(index))
          .ifPresentOrElse(
              point -> jobs.add(new Job(id, point, 0, repeat, true, id)), () -> skipped++);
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

  private Map<Parameter, Double> onGrid(long index) {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    long block = points;
    for (Map.Entry<Parameter, Domain> varied : space.varied().entrySet()) {
      List<Double> levels = ((Domain.Levels) varied.getValue()).values();
      block /= levels.size();
      values.put(varied.getKey(), levels.get((int) (index / block % levels.size())));
    }
    return values;
  }

  private Map<Parameter, Double> sampled(double[] position) {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    space
        .varied()
        .forEach((parameter, domain) -> values.put(parameter, domain.at(position[values.size()])));
    return values;
  }

  @Override
  public void accept(List<Result> results) {
    results.forEach(result -> best = Math.max(best, result.summary().score()));
  }

  @Override
  public double best() {
    return best;
  }

  @Override
  public boolean isFinished() {
    return visited == points;
  }

  @Override
  public long skipped() {
    return skipped;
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
