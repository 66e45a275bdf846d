package org.hexmorph.search.internal.kind;

import com.google.common.base.Splitter;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Occasion;
import org.hexmorph.engine.Outcome;

/**
 * What a body does in the long run, in a few words.
 *
 * @param clarity from 0 for a body on the border of another kind, to 1 for one well inside its own
 */
public record Kind(String name, double clarity) {
  /** A set has a kind if this share of its seeds agree on it. */
  public static final double AGREEMENT = 0.8;

  /** A shorter run has no kind. */
  public static final int FEWEST_STEPS = Occasion.LONG_RUN.fewestSteps;

  /** A run has a kind if it has this measure. */
  public static final Measure EVIDENCE = Measure.SWING;

  private static final List<String> NOUNS =
      words(
          "specks remnant body ring group dust tuft lace net sieve slab star worm spot core sheet scatter carpet noise strands waves clouds foam colony maze worms glider front");

  /** Every word that a name may have. */
  public static final List<String> WORDS =
      Stream.concat(
              NOUNS.stream(),
              words(
                  "large slowly quickly pulsing throbbing fitful gliding roaming growing still living bare flaring with a halo satellites loops coat of many 2 3 4 5 6 spots arms solid boiling travelling pitted coarse fine swift spiral")
                  .stream())
          .toList();

  public static List<String> words(String name) {
    return Splitter.on(' ').omitEmptyStrings().splitToList(name);
  }

  /** The most cells of a body whose name has these words, or exactly these, if they bound it. */
  public static OptionalInt mostCells(List<String> words, boolean exact) {
    return Vocabulary.mostCells(words, exact);
  }

  static boolean hasNoun(List<String> words) {
    return !Collections.disjoint(NOUNS, words);
  }

  /** Empty for a run that died, was given up, was cut, or was too short to tell. */
  public static Optional<Kind> of(Outcome outcome) {
    return Double.isNaN(outcome.get(EVIDENCE))
        ? Optional.empty()
        : Optional.of(new Vocabulary(outcome).kind());
  }
}
