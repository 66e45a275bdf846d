package org.hexmorph.search.internal.strategy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.space.Genes;

/** One population: the best few of each of several niches, with their luck tested away. */
final class Island {
  private static final int SIZE = 24;
  private static final int PER_NICHE = 2;
  private static final int RETEST_RUNS = 32;
  private static final int ENOUGH_RUNS = 24;
  private static final int PATIENCE = 30;
  private static final double PROGRESS = 1.02;

  /** Fittest first. */
  List<Candidate> members = new ArrayList<>();

  private final FirstScoreCalibration calibration = new FirstScoreCalibration();
  private double record;
  private int stalledFor;

  /** More seeds for the most promising members, in blocks that grow with their evidence. */
  List<Job> retests() {
    List<Job> jobs = new ArrayList<>();
    int left = RETEST_RUNS;
    for (Candidate member :
        members.stream()
            .sorted(Comparator.comparingDouble(calibration::promise).reversed())
            .toList()) {
      int seeds = !member.isRetested() ? 3 : member.runs < Confirmations.MIN_RUNS ? 6 : 14;
      if (!member.confirmed
          && member.runs < ENOUGH_RUNS
          && seeds <= left
          && member.mean >= 0.7 * calibration.promise(members.get(0))) {
        jobs.add(member.job(seeds, false));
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
      if (result != null && !result.confirmed()) {
        calibration.learn(member, result);
        member.add(result);
      }
    }
  }

  double merit(Candidate member) {
    return calibration.promise(member) * member.caution();
  }

  /** Keeps the fittest of the members, which by now include the newcomers. */
  void select(ToDoubleFunction<Candidate> fitness) {
    Map<Long, Integer> crowd = new HashMap<>();
    members.sort(Comparator.comparingDouble(fitness).reversed());
    members.removeIf(member -> crowd.merge(member.niche, 1, Integer::sum) > PER_NICHE);
    members = new ArrayList<>(members.subList(0, Math.min(SIZE, members.size())));
    double level = members.stream().limit(SIZE / 3).mapToDouble(fitness).reduce(0, Double::sum);
    stalledFor = level > record * PROGRESS ? 0 : stalledFor + 1;
    record = stalledFor == 0 ? level : record;
  }

  boolean hasStalled() {
    return stalledFor >= PATIENCE;
  }

  void save(DataOutput out) throws IOException {
    Candidate.save(members, out);
    calibration.save(out);
    out.writeDouble(record);
    out.writeInt(stalledFor);
  }

  static Island restore(Genes genes, DataInput in) throws IOException {
    Island island = new Island();
    island.members = Candidate.restore(genes, in);
    island.calibration.restore(in);
    island.record = in.readDouble();
    island.stalledFor = in.readInt();
    return island;
  }
}
