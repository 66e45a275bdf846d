package org.hexmorph.search.internal.kind;

import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.hexmorph.engine.Measure;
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
  public static final int FEWEST_STEPS = 1000;

  /** The measures that only such a run has. */
  public static final Set<Measure> LONG_RUN =
      Sets.immutableEnumSet(EnumSet.range(Measure.PEAK_AREA, Measure.HOLLOW));

  /** Empty for a run that died, was given up, was cut, or was too short to tell. */
  public static Optional<Kind> of(Outcome outcome) {
    return Double.isNaN(outcome.get(Measure.SWING))
        ? Optional.empty()
        : Optional.of(new Vocabulary(outcome).kind());
  }
}
