package org.hexmorph.search.internal.strategy;

import com.google.common.math.Quantiles;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.space.Region;

/** One population: the best few of each of several niches, with their luck tested away. */
final class Island {
  static final int SIZE = 24;
  private static final int PER_NICHE = 2;
  private static final int PER_NICHE_WHEN_REFINING = 6;

  private static final int ENOUGH_SEEDS = 24;
  private static final int PATIENCE = 30;
  private static final double PROGRESS = 1.02;

  /** Fittest first. */
  List<Candidate> members = new ArrayList<>();

  private final GrowthModel growth;
  private final FirstScoreCalibration calibration = new FirstScoreCalibration();
  private double record;
  private int stalledFor;

  Island(int genes) {
    growth = new GrowthModel(genes);
  }

  /** Steers a child towards the size of the fittest members. */
  GrowthModel.Guide guide(boolean[] free) {
    List<Candidate> fittest = members.subList(0, Math.min(members.size(), SIZE / 3));
    double[] centre =
        IntStream.range(0, free.length)
            .mapToDouble(
                i ->
                    fittest.stream().mapToDouble(member -> member.genes[i]).reduce(0, Double::sum)
                        / fittest.size())
            .toArray();
    return growth.guide(
        centre,
        Quantiles.median().compute(fittest.stream().mapToDouble(member -> member.size).toArray()),
        free);
  }

  /** More seeds for the most promising members, in blocks that grow with their evidence. */
  List<Job> retests(int budget) {
    List<Job> jobs = new ArrayList<>();
    int left = budget;
    for (Candidate member :
        members.stream()
            .sorted(Comparator.comparingDouble(calibration::promise).reversed())
            .toList()) {
      int seeds = !member.isRetested() ? 3 : member.known < Confirmations.MIN_SEEDS ? 6 : 14;
      if (!member.handedOver
          && member.known < ENOUGH_SEEDS
          && seeds <= left
          && member.mean >= 0.7 * calibration.promise(members.get(0))) {
        jobs.add(member.test(seeds));
        left -= seeds;
      }
    }
    return jobs;
  }

  /** Takes in the results of its members, other than confirmations. */
  void accept(Map<Long, Result> results) {
    calibration.forgive();
    for (Candidate member : members) {
      Result result = results.get(member.id);
      if (result != null && !result.confirmed() && !member.handedOver) {
        boolean first = member.known == 0;
        calibration.learn(member, result);
        member.add(result);
        if (first && member.bred && Double.isFinite(member.size)) {
          growth.add(member.genes, member.size, member.mean);
        }
      }
    }
  }

  double merit(Candidate member) {
    return calibration.promise(member) * member.caution();
  }

  /** Keeps the fittest of the members, which by now include the newcomers. */
  void select(ToDoubleFunction<Candidate> fitness, boolean refining) {

    members =
        Candidate.fittest(
            members,
            fitness,
            member -> member.niche,
            refining ? PER_NICHE_WHEN_REFINING : PER_NICHE,
            SIZE);
    double level = members.stream().limit(SIZE / 3).mapToDouble(fitness).reduce(0, Double::sum);
    stalledFor = level > record * PROGRESS ? 0 : stalledFor + 1;
    record = stalledFor == 0 ? level : record;
  }

  boolean isClimbing() {
    return stalledFor < 2;
  }

  /** One that is far behind another is given less time. */
  boolean hasStalled(boolean behind) {
    return stalledFor >= (behind ? PATIENCE / 3 : PATIENCE);
  }

  void save(Region region, DataOutput out) throws IOException {
    Candidate.saveAll(members, region, out);
    calibration.save(out);
    growth.save(out);
    out.writeDouble(record);
    out.writeInt(stalledFor);
  }

  static Island restore(Region region, DataInput in) throws IOException {
    Island island = new Island(region.varied().size());
    island.members = Candidate.restoreAll(region, in);
    island.calibration.restore(in);
    island.growth.restore(in);
    island.record = in.readDouble();
    island.stalledFor = in.readInt();
    return island;
  }
}
