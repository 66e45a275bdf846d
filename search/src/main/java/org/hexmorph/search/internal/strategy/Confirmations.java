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

  private static final int FIRST_BLOCK = 20;

  /** So many of the most promising leaders go on to a block of so many seeds. */
  private record Round(int admitted, int seeds) {}

  private static final List<Round> ROUNDS =
      List.of(
          new Round(0, FIRST_BLOCK),
          new Round(10, 28),
          new Round(5, 40),
          new Round(2, 72),
          new Round(2, 120));

  /** In a wide space good sets are dear to run, and the last round is left out. */
  private final List<Round> rounds;

  Confirmations(boolean wide) {
    rounds = ROUNDS.subList(0, ROUNDS.size() - (wide ? 1 : 0));
  }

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

    /** A set that the user brought was not picked for its luck, and yields only to a clear gain. */
    boolean given;

    Leader(Candidate set) {
      this.set = set;
    }

    double standing() {
      return Decimals.round(given ? set.mean : set.mean * (1 - CAUTION / Math.sqrt(set.known)));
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
            : Math.min(
                credit + SEEDS_PER_BATCH * breadth,
                2 * rounds.get(rounds.size() - 1).seeds * breadth);
    List<Candidate> ranked =
        nominees
            .filter(nominee -> !nominee.handedOver && nominee.known > 0)
            .filter(nominee -> nominee.known >= MIN_SEEDS || leaders.isEmpty() || atAnyCost)
            .sorted(Comparator.comparingDouble(nominee -> -nominee.mean * nominee.caution()))
            .toList();
    List<Leader> promising =
        Candidate.fittest(
            leaders,
            leader -> leader.set.mean,
            leader -> leader.set.niche,
            2,
            rounds.get(1).admitted);
    // A given set is tested as well as the best of its challengers, or its own luck would decide.
    leaders.stream()
        .filter(leader -> leader.given)
        .limit(1)
        .filter(leader -> !promising.contains(leader) || promising.indexOf(leader) > 1)
        .forEach(
            leader -> {
              promising.remove(leader);
              promising.add(1, leader);
            });
    double toPass = promising.isEmpty() ? 0 : promising.get(0).set.mean;
    double challenge = ranked.isEmpty() ? 0 : ranked.get(0).mean * ranked.get(0).caution();
    if (pace == Pace.SPARING && !promising.isEmpty()) {
      return challenge > LEAP * toPass && credit >= FIRST_BLOCK
          ? List.of(nominate(ranked.get(0), false))
          : List.of();
    }
    // While selection is passing the leaders, more seeds would be wasted on them.
    if (challenge <= toPass
        && !promote(
            promising.subList(0, Math.min(rounds.get(2).admitted, promising.size())), jobs)) {
      return jobs;
    }
    Map<Long, Double> toBeat = new HashMap<>();
    leaders.forEach(leader -> toBeat.merge(leader.set.niche, leader.set.mean + 0.01, Math::max));
    for (Candidate nominee : ranked) {
      if (nominee.mean > toBeat.getOrDefault(nominee.niche, -1.0) && credit >= FIRST_BLOCK) {
        jobs.add(nominate(nominee, false));
        toBeat.put(nominee.niche, 1.0);
      }
    }
    promote(promising, jobs);
    return jobs;
  }

  /** Confirms a candidate now, whatever it has shown. */
  Job nominate(Candidate nominee, boolean given) {
    nominee.handedOver = true;
    Leader leader = new Leader(nominee.copy());
    leader.given = given;
    leader.set.known = Math.max(1, nominee.known / (given ? 1 : DISCOUNT));
    return summon(leader);
  }

  /** Says whether the credit sufficed. */
  private boolean promote(List<Leader> promising, List<Job> jobs) {
    for (int place = 0; place < promising.size(); place++) {
      Leader leader = promising.get(place);
      if (leader.blocks < rounds.size()
          && place < rounds.get(leader.blocks).admitted
          && !running.containsKey(leader.set.id)) {
        if (credit < nextBlock(leader)) {
          return false;
        }
        Leader next = new Leader(leader.set.copy());
        next.blocks = leader.blocks;
        next.given = leader.given;
        next.set.learn(leader.shownScore, rounds.get(leader.blocks - 1).seeds);
        jobs.add(summon(next));
      }
    }
    return true;
  }

  private int nextBlock(Leader leader) {
    return rounds.get(leader.blocks).seeds;
  }

  private Job summon(Leader leader) {
    credit -= nextBlock(leader);
    running.put(leader.set.id, leader);
    return leader.set.confirm(nextBlock(leader), leader.standing());
  }

  void accept(List<Result> results) {
    leaders.removeIf(leader -> running.containsKey(leader.set.id));
    for (Result result : results) {
      Leader leader = running.remove(result.id());
      if (leader != null) {
        leader.set.runs = result.runs();
        leader.blocks++;
        leader.shownScore = result.summary().score();
        leaders.add(leader);
      }
    }
    leaders.sort(Comparator.comparingLong(leader -> leader.set.id));
    leaders =
        Candidate.fittest(leaders, Leader::standing, leader -> leader.set.niche, 2, MAX_LEADERS);
  }

  double best() {
    return leaders.isEmpty() ? Double.NaN : leaders.get(0).shownScore;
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
      out.writeBoolean(leader.given);
    }
    out.writeInt(credit);
  }

  void restore(Region region, DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      Leader leader = new Leader(Candidate.restore(region, in));
      leader.blocks = in.readInt();
      leader.shownScore = in.readDouble();
      leader.given = in.readBoolean();
      leaders.add(leader);
    }
    credit = in.readInt();
  }
}
