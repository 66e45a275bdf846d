package org.hexmorph.search.internal.strategy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.space.Genes;

/** Confirms the best of each niche on fresh seeds, whose results selection is never told. */
final class Confirmations {
  /** The runs that selection must have spent on a candidate before it is worth confirming. */
  static final int MIN_RUNS = 10;

  private static final int FIRST_SEEDS = 24;
  private static final int FINAL_SEEDS = 72;
  private static final int FINALISTS = 3;
  private static final int RUNS_PER_BATCH = 40;
  private static final int MAX_LEADERS = 1000;

  /**
   * The best two of each niche, best first. Here {@code confirmed} marks those past their final.
   */
  private List<Candidate> leaders = new ArrayList<>();

  private final Map<Long, Candidate> onTrial = new HashMap<>();

  /** Runs that it may spend. */
  private int credit;

  List<Job> propose(Stream<Candidate> nominees, int breadth) {
    List<Job> jobs = new ArrayList<>();
    credit = Math.min(credit + RUNS_PER_BATCH * breadth, 2 * FINAL_SEEDS * breadth);
    Map<Long, Double> toBeat = new HashMap<>();
    leaders.forEach(leader -> toBeat.putIfAbsent(leader.niche, leader.mean + 0.01));
    List<Candidate> ranked =
        nominees
            .filter(
                nominee -> !nominee.confirmed && (nominee.runs >= MIN_RUNS || leaders.isEmpty()))
            .sorted(Comparator.comparingDouble(Candidate::cautiousMean).reversed())
            .toList();
    // While selection is still climbing past the leaders, a final would be wasted on them.
    boolean climbing = !ranked.isEmpty() && ranked.get(0).cautiousMean() > 1.05 * best();
    for (Candidate leader :
        leaders.subList(0, climbing ? 0 : Math.min(FINALISTS, leaders.size()))) {
      if (!leader.confirmed && !summon(leader, FINAL_SEEDS, jobs)) {
        return jobs;
      }
    }
    for (Candidate nominee : ranked) {
      if (nominee.mean > toBeat.getOrDefault(nominee.niche, 0.0)
          && summon(nominee, FIRST_SEEDS, jobs)) {
        toBeat.put(nominee.niche, 1.0);
      }
    }
    return jobs;
  }

  private boolean summon(Candidate candidate, int seeds, List<Job> jobs) {
    if (credit < seeds) {
      return false;
    }
    credit -= seeds;
    candidate.confirmed = true;
    onTrial.put(candidate.id, candidate);
    jobs.add(candidate.job(seeds, true));
    return true;
  }

  void accept(List<Result> results) {
    for (Result result : results) {
      Candidate tried = onTrial.remove(result.id());
      if (tried != null) {
        Candidate leader = tried.judgedBy(result);
        leader.confirmed = leaders.remove(tried);
        leaders.add(leader);
      }
    }
    // A runner-up is kept, since its leader may yet fall behind it in a final.
    Map<Long, Integer> crowd = new HashMap<>();
    leaders.sort(Comparator.comparingDouble(leader -> -leader.mean));
    leaders.removeIf(leader -> crowd.merge(leader.niche, 1, Integer::sum) > 2);
    leaders = new ArrayList<>(leaders.subList(0, Math.min(MAX_LEADERS, leaders.size())));
  }

  double best() {
    return leaders.isEmpty() ? 0 : leaders.get(0).mean;
  }

  void save(DataOutput out) throws IOException {
    Candidate.save(leaders, out);
    out.writeInt(credit);
  }

  void restore(Genes genes, DataInput in) throws IOException {
    leaders = Candidate.restore(genes, in);
    credit = in.readInt();
  }
}
