package org.hexmorph.app.files;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.Sort;

/**
 * When a study stops. None of it is part of the plan.
 *
 * @param runs over the study's whole life
 * @param seconds in this sitting
 * @param stopAt a confirmed score, or a number of kinds, that is enough
 * @param patience runs without a new record
 */
public record Budget(long runs, double seconds, double stopAt, long patience) {
  private static final long DEFAULT_RUNS = 20_000;
  private static final long MAX_RUNS = 1_000_000_000_000L;

  private static final long MAX_KINDS = 1000;

  public static final Budget UNLIMITED =
      new Budget(
          Long.MAX_VALUE, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Long.MAX_VALUE);

  /**
   * From the keys runs, time, stopAt and patience. A search that would never end gets a default.
   */
  public static Budget of(Map<String, String> typed, Sort sort) {
    boolean sweep = sort.isExhaustive();
    Function<String, Optional<String>> given = key -> Optional.ofNullable(typed.get(key));
    boolean ends = sweep || typed.containsKey("time") || typed.containsKey("patience");
    if (sweep && (typed.containsKey("stopAt") || typed.containsKey("patience"))) {
      throw new InputException(
          "--stop-at and --patience are for searches; a sweep ends with its last point.");
    }
    return new Budget(
        given
            .apply("runs")
            .map(text -> Decimals.whole("--runs", text, 1, MAX_RUNS))
            .orElse(ends ? UNLIMITED.runs : DEFAULT_RUNS),
        given
            .apply("time")
            .map(text -> Durations.seconds("--time", text))
            .orElse(UNLIMITED.seconds),
        given
            .apply("stopAt")
            .map(
                text ->
                    sort.ownGoal().isPresent()
                        ? Decimals.whole("--stop-at", text, 1, MAX_KINDS)
                        : score(text))
            .orElse(UNLIMITED.stopAt),
        given
            .apply("patience")
            .map(text -> Decimals.whole("--patience", text, 1, MAX_RUNS))
            .orElse(UNLIMITED.patience));
  }

  /** What is left after work that came before the study's own. */
  public Budget less(long spentRuns, double spentSeconds) {
    return new Budget(
        Math.max(0, runs - spentRuns), Math.max(0, seconds - spentSeconds), stopAt, patience);
  }

  private static double score(String text) {
    return Decimals.parse(text)
        .map(BigDecimal::doubleValue)
        .filter(score -> score > 0 && score <= 1)
        .orElseThrow(
            () ->
                new InputException(
                    "--stop-at is "
                        + InputException.quote(text)
                        + ", but must be a score above 0 and up to 1."));
  }
}
