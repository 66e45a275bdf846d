package org.hexmorph.search.internal.objective;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.search.Target;
import org.hexmorph.search.internal.kind.Kind;
import org.hexmorph.search.internal.kind.KindTally;

/** Words that a run's kind should have among its own or, if exact, as all of them. */
public record KindTarget(List<String> words, boolean exact, double weight) implements Target {
  /** A young body may overshoot the size at which it settles. */
  static final int HEADROOM = 2;

  private static final String EXACTLY = "exactly ";

  static KindTarget parse(String text) {
    String typed = text.strip().toLowerCase(Locale.ROOT);
    boolean exact = typed.startsWith(EXACTLY);
    List<String> words =
        Kind.words(typed.substring(exact ? EXACTLY.length() : 0)).stream()
            .map(word -> InputException.choose("word of a kind", word, Kind.WORDS, known -> known))
            .toList();
    if (words.isEmpty()) {
      throw new InputException(
          "The target for kind is empty, but must be a kind or some of its words, such as ring.");
    }
    return new KindTarget(words, exact, 1);
  }

  public static KindTarget exactly(String kind) {
    return new KindTarget(Kind.words(kind), true, 1);
  }

  /**
   * What these runs of a set have in common, or else their commonest kind. Empty if none lasted.
   */
  public static Optional<KindTarget> keptBy(List<Outcome> outcomes) {
    KindTally tally = KindTally.of(outcomes);
    return tally
        .agreed()
        .filter(any -> tally.share() < Kind.AGREEMENT)
        .map(some -> new KindTarget(Kind.words(some), false, 1))
        .or(() -> tally.commonest().map(KindTarget::exactly));
  }

  @Override
  public String name() {
    return "kind";
  }

  @Override
  public String wanted() {
    return (exact ? EXACTLY : "") + String.join(" ", words);
  }

  @Override
  public Target weighted(double other) {
    return new KindTarget(words, exact, other);
  }

  /** Each word that fits is a step towards the kind. */
  @Override
  public double closeness(Outcome outcome) {
    List<String> found = wordsOf(outcome);
    return isMet(outcome)
        ? 1
        : 0.05 + 0.45 * (double) words.stream().filter(found::contains).count() / words.size();
  }

  @Override
  public boolean isMet(Outcome outcome) {
    return exact ? wordsOf(outcome).equals(words) : wordsOf(outcome).containsAll(words);
  }

  /** The area beyond which a run has far outgrown the kind, if the kind has a size. */
  public OptionalInt room() {
    return Kind.mostCells(words, exact).stream().map(cells -> HEADROOM * cells).findFirst();
  }

  /** That of the kind among some targets. */
  static OptionalInt room(List<Target> targets) {
    return targets.stream()
        .flatMapToInt(
            target -> target instanceof KindTarget kind ? kind.room().stream() : IntStream.empty())
        .findFirst();
  }

  /** Whether some limits come from the kind among the targets. */
  public static boolean isRoomOfKind(Limits limits, List<Target> targets) {
    return room(targets).equals(OptionalInt.of(limits.area()))
        && targets.stream().allMatch(target -> target.on(Measure.PEAK_AREA).isEmpty());
  }

  private static List<String> wordsOf(Outcome outcome) {
    return Kind.words(Kind.of(outcome).map(Kind::name).orElse(""));
  }
}
