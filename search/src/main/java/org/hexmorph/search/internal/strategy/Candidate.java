package org.hexmorph.search.internal.strategy;

import com.google.common.primitives.Doubles;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.space.Region;

/** A parameter set under selection, and what its runs have shown so far. */
final class Candidate {
  final long id;
  final double[] genes;
  final Parameters parameters;
  long niche;

  /** All the runs that it has had. */
  int runs;

  /** The seeds behind {@link #mean}, which are all that selection knows of. */
  int known;

  double mean;

  /** Its {@link GrowthModel#size} in its latest block. */
  double size;

  /** Whether it was bred, and so lies near its population. */
  boolean bred;

  /** Whether its further runs are no longer its population's to make. */
  boolean handedOver;

  Candidate(long id, double[] genes, Parameters parameters, long niche) {
    this.id = id;
    this.genes = genes;
    this.parameters = parameters;
    this.niche = niche;
  }

  Job test(int more) {
    return new Job(id, parameters, runs, more, false, niche, Double.NaN);
  }

  Job confirm(int more, double standing) {
    return new Job(id, parameters, runs, more, true, niche, standing);
  }

  void add(Result result) {
    runs = result.runs();
    size = GrowthModel.size(result.summary());
    learn(result.summary().score(), result.summary().seeds());
  }

  void learn(double score, int weight) {
    mean = (mean * known + score * weight) / (known + weight);
    known += weight;
  }

  boolean isRetested() {
    return known >= 4;
  }

  /** The factor by which a score is marked down for how few runs stand behind it. */
  double caution() {
    return 1 - 0.25 / Math.sqrt(known);
  }

  Candidate copy() {
    Candidate copy = new Candidate(id, genes, parameters, niche);
    copy.runs = runs;
    copy.known = known;
    copy.mean = mean;
    copy.size = size;
    copy.handedOver = handedOver;
    return copy;
  }

  /** The fittest, fittest first, with a cap on each niche. */
  static <T> List<T> fittest(
      Collection<T> all,
      ToDoubleFunction<T> fitness,
      ToLongFunction<T> niche,
      int perNiche,
      int most) {
    Map<Long, Integer> crowd = new HashMap<>();
    List<T> sorted = new ArrayList<>(all);
    sorted.sort(Comparator.comparingDouble(fitness).reversed());
    sorted.removeIf(one -> crowd.merge(niche.applyAsLong(one), 1, Integer::sum) > perNiche);
    return new ArrayList<>(sorted.subList(0, Math.min(most, sorted.size())));
  }

  void save(Region region, DataOutput out) throws IOException {
    out.writeLong(id);
    out.writeLong(niche);
    for (double value : Doubles.concat(genes, region.coordinates(parameters))) {
      out.writeDouble(value);
    }
    out.writeInt(runs);
    out.writeInt(known);
    out.writeDouble(size);
    out.writeDouble(mean);
    out.writeBoolean(handedOver);
  }

  static Candidate restore(Region region, DataInput in) throws IOException {
    long id = in.readLong();
    long niche = in.readLong();
    int length = region.varied().size();
    double[] values = new double[2 * length];
    for (int i = 0; i < values.length; i++) {
      values[i] = in.readDouble();
    }
    Parameters set =
        region
            .point(region.named(Arrays.copyOfRange(values, length, 2 * length)))
            .orElseThrow(IOException::new);
    Candidate candidate = new Candidate(id, Arrays.copyOf(values, length), set, niche);
    candidate.runs = in.readInt();
    candidate.known = in.readInt();
    candidate.size = in.readDouble();
    candidate.mean = in.readDouble();
    candidate.handedOver = in.readBoolean();
    return candidate;
  }

  static void saveAll(Collection<Candidate> candidates, Region region, DataOutput out)
      throws IOException {
    out.writeInt(candidates.size());
    for (Candidate candidate : candidates) {
      candidate.save(region, out);
    }
  }

  static List<Candidate> restoreAll(Region region, DataInput in) throws IOException {
    List<Candidate> candidates = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      candidates.add(restore(region, in));
    }
    return candidates;
  }
}
