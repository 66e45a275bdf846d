package org.hexmorph.search.internal.kind;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hexmorph.engine.Outcome;

/** How often each kind has turned up among the seeds of one set. */
public final class KindTally {
  private final SortedMap<String, Integer> counts = new TreeMap<>();
  private int seeds;

  public static KindTally of(List<Outcome> outcomes) {
    KindTally tally = new KindTally();
    outcomes.forEach(tally::add);
    return tally;
  }

  public void add(Outcome outcome) {
    seeds++;
    Kind.of(outcome).ifPresent(kind -> counts.merge(kind.name(), 1, Integer::sum));
  }

  public Map<String, Integer> counts() {
    return Collections.unmodifiableMap(counts);
  }

  public Optional<String> commonest() {
    return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /** That of the commonest kind; NaN if no seed has a kind. */
  public double share() {
    return counts.isEmpty() ? Double.NaN : (double) Collections.max(counts.values()) / seeds;
  }

  /**
   * The kind of eight seeds in ten, or else the words on which so many agree, if those name
   * anything.
   */
  public Optional<String> agreed() {
    List<String> words =
        Kind.words(commonest().orElse("")).stream()
            .filter(word -> isAgreed(List.of(word)))
            .toList();
    // A star whose arms differ in number is still a star.
    String name =
        String.join(" ", words).replaceFirst(" of arms$", "").replaceFirst(" (of|with)( a)?$", "");
    return share() >= Kind.AGREEMENT
        ? commonest()
        : Optional.of(name).filter(any -> Kind.hasNoun(words) && isAgreed(words));
  }

  private boolean isAgreed(List<String> words) {
    return counts.entrySet().stream()
            .filter(kind -> Kind.words(kind.getKey()).containsAll(words))
            .mapToInt(Map.Entry::getValue)
            .sum()
        >= Kind.AGREEMENT * seeds;
  }
}
