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
import org.hexmorph.engine.Decimals;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.space.Region;

/**
 * Ranks the best of each niche, and scores them on fresh seeds.
 *
 * <p>A leader's last block of seeds is the score that users see, and nothing here reads it, except
 * to report it. Only when a larger block replaces it does it count towards the leader's standing.
 * So no choice, not even that of the first in rank, can favour a lucky score.
 */
final class Confirmations {
  /** The seeds that selection must have spent on a candidate before it is worth confirming. */
  static final int MIN_SEEDS = 10;

  private static final int[] BLOCKS = {20, 28, 40, 72};

  /** How many of the most promising leaders go on to each further block. */
  private static final int[] ADMITTED = {0, 10, 5, 2};

  /** Seeds that were used for selection are lucky ones, so this many count as one. */
  private static final int DISCOUNT = 3;

  private static final int SEEDS_PER_BATCH = 48;

  /** How far a mean of one seed is marked down; that of more, by the root of their number. */
  private static final double CAUTION = 0.45;

  /** While a first population is still rising, only a nominee this far ahead is confirmed. */
  private static final double LEAP = 1.1;

  private static final int MAX_LEADERS = 1000;

  private static final class Leader {
    final Candidate set;
    int blocks;
    double shownScore;

    Leader(Candidate set) {
      this.set = set;
    }

    double standing() {
      return Decimals.round(set.mean * (1 - CAUTION / Math.sqrt(set.known)));
    }
  }

  /** In the order of their ranks. A niche keeps a runner-up, which may yet overtake. */
  private List<Leader> leaders = new ArrayList<>();

  private final Map<Long, Leader> running = new HashMap<>();

  /** Seeds that it may spend. */
  private int credit;

  /** How freely seeds are spent. */
  enum Pace {
    /** Selection is still rising fast, so today's leaders will soon be forgotten. */
    SPARING,
    STEADY,
    /** Nothing else is left to do, so whatever is due is run. */
    FINAL
  }

  List<Job> propose(Stream<Candidate> nominees, int breadth, Pace pace) {
    List<Job> jobs = new ArrayList<>();
    boolean atAnyCost = pace == Pace.FINAL;
    credit =
        atAnyCost
            ? 100_000
            : Math.min(credit + SEEDS_PER_BATCH * breadth, 2 * BLOCKS[BLOCKS.length - 1] * breadth);
    List<Candidate> ranked =
        nominees
            .filter(nominee -> !nominee.handedOver && nominee.known > 0)
            .filter(nominee -> nominee.known >= MIN_SEEDS || leaders.isEmpty() || atAnyCost)
            .sorted(Comparator.comparingDouble(nominee -> -nominee.mean * nominee.caution()))
            .toList();
    List<Leader> promising =
        Candidate.fittest(
            leaders, leader -> leader.set.mean, leader -> leader.set.niche, 2, ADMITTED[1]);
    double toPass = promising.isEmpty() ? 0 : promising.get(0).set.mean;
    double challenge = ranked.isEmpty() ? 0 : ranked.get(0).mean * ranked.get(0).caution();
    if (pace == Pace.SPARING && !promising.isEmpty()) {
      return challenge > LEAP * toPass && credit >= BLOCKS[0]
          ? List.of(nominate(ranked.get(0)))
          : List.of();
    }
    // While selection is passing the leaders, more seeds would be wasted on them.
    if (challenge <= toPass
        && !promote(promising.subList(0, Math.min(ADMITTED[2], promising.size())), jobs)) {
      return jobs;
    }
    Map<Long, Double> toBeat = new HashMap<>();
    leaders.forEach(leader -> toBeat.merge(leader.set.niche, leader.set.mean + 0.01, Math::max));
    for (Candidate nominee : ranked) {
      if (nominee.mean > toBeat.getOrDefault(nominee.niche, -1.0) && credit >= BLOCKS[0]) {
        jobs.add(nominate(nominee));
        toBeat.put(nominee.niche, 1.0);
      }
    }
    promote(promising, jobs);
    return jobs;
  }

  /** Confirms a candidate now, whatever it has shown. */
  Job nominate(Candidate nominee) {
    nominee.handedOver = true;
    Leader leader = new Leader(nominee.copy());
    leader.set.known = Math.max(1, nominee.known / DISCOUNT);
    return summon(leader);
  }

  /** Says whether the credit sufficed. */
  private boolean promote(List<Leader> promising, List<Job> jobs) {
    for (int place = 0; place < promising.size(); place++) {
      Leader leader = promising.get(place);
      if (leader.blocks < BLOCKS.length
          && place < ADMITTED[leader.blocks]
          && !running.containsKey(leader.set.id)) {
        if (credit < BLOCKS[leader.blocks]) {
          return false;
        }
        Leader next = new Leader(leader.set.copy());
        next.blocks = leader.blocks;
        next.set.learn(leader.shownScore, BLOCKS[leader.blocks - 1]);
        jobs.add(summon(next));
      }
    }
    return true;
  }

  private Job summon(Leader leader) {
    credit -= BLOCKS[leader.blocks];
    running.put(leader.set.id, leader);
    return leader.set.confirm(BLOCKS[leader.blocks], leader.standing());
  }

  void accept(List<Result> results) {
    leaders.removeIf(leader -> running.containsKey(leader.set.id));
    for (Result result : results) {
      Leader leader = running.remove(result.id());
      if (leader != null) {
        leader.set.seeds += BLOCKS[leader.blocks++];
        leader.shownScore = result.summary().score();
        leaders.add(leader);
      }
    }
    leaders.sort(Comparator.comparingLong(leader -> leader.set.id));
    leaders =
        Candidate.fittest(leaders, Leader::standing, leader -> leader.set.niche, 2, MAX_LEADERS);
  }

  double best() {
    return leaders.isEmpty() ? 0 : leaders.get(0).shownScore;
  }

  /** Copies of the first in rank, to breed from. */
  List<Candidate> champions(int count) {
    return leaders.stream().limit(count).map(leader -> leader.set.copy()).toList();
  }

  void save(Region region, DataOutput out) throws IOException {
    out.writeInt(leaders.size());
    for (Leader leader : leaders) {
      leader.set.save(region, out);
      out.writeInt(leader.blocks);
      out.writeDouble(leader.shownScore);
    }
    out.writeInt(credit);
  }

  void restore(Region region, DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      Leader leader = new Leader(Candidate.restore(region, in));
      leader.blocks = in.readInt();
      leader.shownScore = in.readDouble();
      leaders.add(leader);
    }
    credit = in.readInt();
  }
}
