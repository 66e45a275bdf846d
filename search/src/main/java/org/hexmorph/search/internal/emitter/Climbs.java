package org.hexmorph.search.internal.emitter;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hexmorph.search.internal.race.Candidate;

/**
 * Shares out stints of climbing among origins, as the race does seeds among sets: the origin in
 * n-th place gets an n-th of the stints of the first. A climb rests between its stints.
 */
final class Climbs implements Serializable {
  private static final long serialVersionUID = 1;

  /** A climb whose level is below this share of its origin's best set has lost its way. */
  private static final double ON_ITS_WAY = 0.85;

  private final SortedMap<Long, Integer> stints = new TreeMap<>();
  private final SortedMap<Long, Climb> resting = new TreeMap<>();

  void rest(Climb climb) {
    resting.put(climb.origin, climb);
  }

  /** The climb that is due a stint, given the best set of each origin, the best first. */
  Climb next(List<Candidate> leaders, boolean steady) {
    resting.keySet().retainAll(leaders.stream().map(set -> set.origin).toList());
    Candidate leader =
        IntStream.range(0, leaders.size())
            .boxed()
            .min(
                Comparator.comparingInt(
                    i -> (i + 1) * (1 + stints.getOrDefault(leaders.get(i).origin, 0))))
            .map(leaders::get)
            .orElseThrow();
    stints.merge(leader.origin, 1, Integer::sum);
    Climb rested = resting.remove(leader.origin);
    return rested != null && rested.canGoOn(ON_ITS_WAY * leader.standing())
        ? rested
        : new Climb(leader, steady);
  }
}
