package org.hexmorph.app.files;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.jspecify.annotations.Nullable;

/**
 * When a study stops.
 *
 * @param runs over the study's whole life
 * @param seconds in this sitting
 */
public record Budget(long runs, double seconds) {
  static final long DEFAULT_RUNS = 20_000;
  public static final Budget UNLIMITED = new Budget(Long.MAX_VALUE, Double.POSITIVE_INFINITY);

  private static final Pattern SPAN =
      Pattern.compile("\\s*(\\d{1,9}(?:[.,]\\d{1,2})?)\\s*(s|m|min|h|d)\\s*");

  public static Budget of(@Nullable String runs, @Nullable String time, Plan plan) {
    boolean endsAnyway = time != null || plan.method() == Method.SWEEP;
    return new Budget(
        runs != null ? parseRuns(runs) : endsAnyway ? UNLIMITED.runs : DEFAULT_RUNS,
        time != null ? parseTime(time) : UNLIMITED.seconds);
  }

  static long parseRuns(String text) {
    return Decimals.whole("--runs", text, 1, 1_000_000_000_000L);
  }

  /** Reads 90s, 45m, 8h, 1h30m or 2d as seconds. */
  static double parseTime(String text) {
    Matcher span = SPAN.matcher(text.toLowerCase(Locale.ROOT));
    double seconds = 0;
    while (span.lookingAt()) {
      int unit =
          switch (span.group(2)) {
            case "s" -> 1;
            case "h" -> 3600;
            case "d" -> 86_400;
            default -> 60;
          };
      seconds += unit * Double.parseDouble(span.group(1).replace(',', '.'));
      span.region(span.end(), span.regionEnd());
    }
    if (seconds <= 0 || span.regionStart() < span.regionEnd()) {
      throw new InputException(
          "--time is "
              + InputException.quote(text)
              + ", but must be a span such as 90s, 45m, 8h or 1h30m.");
    }
    return seconds;
  }
}
