package org.hexmorph.search.internal.strategy;

import com.google.common.collect.Lists;
import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Quantity;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.race.Block;
import org.hexmorph.search.internal.race.Grounds;

/** Visits a grid or a Sobol sample, in an order whose every beginning covers the space evenly. */
public final class Sweep implements Strategy {
  private static final int BATCH_RUNS = 4096;

  /** Up to here ids follow the grid. Beyond, they follow the visits, so the store only appends. */
  private static final long ORDERLY_POINTS = 50_000;

  private final Plan plan;
  private final boolean sobol;
  private final long points;
  private final List<Stretch> lanes = new ArrayList<>();

  /** Of the batches that have been taken in. */
  private long visited;

  private long skipped;
  private double best;

  /** A batch, with the points skipped before each job, and those visited and skipped at its end. */
  private record Stretch(List<Job> jobs, List<Long> skippedBefore, long visited, long skipped) {}

  public Sweep(Plan plan) {
    this.plan = plan;
    sobol = plan.get(Quantity.POINTS) > 0;
    points = plan.points();
  }

  @Override
  public int revision() {
    return 1;
  }

  @Override
  public void fill(RandomGenerator random, BatchSize size) {
    while (lanes.size() < LANES) {
      Stretch last =
          lanes.isEmpty()
              ? new Stretch(List.of(), List.of(), visited, skipped)
              : lanes.get(lanes.size() - 1);
      lanes.add(stretch(last.visited, last.skipped, size));
    }
  }

  @Override
  public List<List<Job>> batches() {
    return Lists.transform(lanes, Stretch::jobs);
  }

  private Stretch stretch(long first, long skippedEarlier, BatchSize size) {
    List<Job> jobs = new ArrayList<>();
    List<Long> skippedBefore = new ArrayList<>();
    long visit = first;
    long skips = skippedEarlier;
    int repeat = (int) plan.get(Quantity.REPEAT);
    SobolSequenceGenerator sequence =
        new SobolSequenceGenerator(Math.max(1, plan.space().varied().size()));
    long end = first + Math.max(1, Math.max(BATCH_RUNS, 128 * size.breadth()) / repeat);
    for (; visit < points && (visit < end || jobs.isEmpty()); visit++) {
      long index = sobol || !plan.listed().isEmpty() ? visit : shuffled(visit);
      long id = 1 + (points <= ORDERLY_POINTS ? index : visit);
      long place = index % plan.pointsPerSet();
      try {
        Map<Parameter, Double> values =
            sobol
                ? plan.space().sampled(sequence.skipTo((int) place))
                : plan.space().combination(place);
        Parameters set = plan.parameters(id, values);
        if (plan.canJudge(set) && (sobol || !repeats(set, values))) {
          jobs.add(Job.of(plan, id, set, 0, new Block(repeat, 0, true), id, Grounds.NONE));
          skippedBefore.add(skips);
        } else {
          skips++;
        }
      } catch (InputException invalidPoint) {
        skips++;
      }
    }
    return new Stretch(jobs, skippedBefore, visit, skips);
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

  @Override
  public void accept(List<Result> results) {
    best = best(results);
    Stretch done = lanes.remove(0);
    visited = done.visited;
    skipped = done.skipped;
  }

  @Override
  public double best(List<Result> results) {
    return results.stream().mapToDouble(result -> result.summary().score()).reduce(best, Math::max);
  }

  @Override
  public long skipped(List<Result> soFar) {
    Stretch oldest = lanes.get(0);
    return soFar.size() < oldest.jobs.size()
        ? oldest.skippedBefore.get(soFar.size())
        : oldest.skipped;
  }

  @Override
  public byte[] save() {
    return ByteBuffer.allocate(3 * Long.BYTES)
        .putLong(visited)
        .putLong(skipped)
        .putDouble(best)
        .array();
  }

  @Override
  public void restore(byte[] state) throws IOException {
    DataInput in = new DataInputStream(new ByteArrayInputStream(state));
    visited = in.readLong();
    skipped = in.readLong();
    best = in.readDouble();
  }

  /** A set whose formula lacks a varied parameter is run only at that one's first value. */
  private boolean repeats(Parameters set, Map<Parameter, Double> values) {
    return values.entrySet().stream()
        .anyMatch(
            value ->
                Double.isNaN(set.get(value.getKey()))
                    && value.getValue() != plan.space().extreme(value.getKey(), false));
  }
}
