package org.hexmorph.app.files;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hexmorph.engine.InputException;

/** The one reader of spans of time. */
public final class Durations {
  private static final Pattern PART =
      Pattern.compile(
          "[\\s,]*(\\d{1,9}(?:[.,]\\d{1,2})?|[.,]\\d{1,2})\\s*(?:(s)(?:ec(?:ond)?s?)?|(m)(?:in(?:ute)?s?)?|(h)(?:(?:ou)?rs?)?|(d)(?:ays?)?)(?![a-z])\\s*");

  private static final int[] SECONDS = {1, 60, 3600, 86_400};

  /** As on a clock, with Slurm's days before it. */
  private static final Pattern CLOCK =
      Pattern.compile("(?:(\\d{1,4})-)?(\\d{1,4}):([0-5]\\d):([0-5]\\d)");

  private static final Pattern HALF_A_CLOCK = Pattern.compile("(\\d{1,4}):([0-5]\\d)");

  private Durations() {}

  /** Reads 90s, 90min, 1h30m, 2 days or 8:00:00 as seconds. */
  public static double seconds(String name, String text) {
    String typed = TextFile.tidy(text).strip().toLowerCase(Locale.ROOT);
    String said = name + " is " + InputException.quote(text);
    Matcher half = HALF_A_CLOCK.matcher(typed);
    if (half.matches()) {
      throw new InputException(
          said + half.replaceFirst(", which is ambiguous; write $1h$2m or $1m$2s."));
    }
    Matcher part = PART.matcher(CLOCK.matcher(typed).replaceFirst("0$1d$2h$3m$4s"));
    double seconds = 0;
    while (part.lookingAt()) {
      for (int unit = 0; unit < SECONDS.length; unit++) {
        seconds +=
            part.group(2 + unit) == null
                ? 0
                : SECONDS[unit] * Double.parseDouble(part.group(1).replace(',', '.'));
      }
      part.region(part.end(), part.regionEnd());
    }
    if (seconds <= 0 || part.regionStart() < part.regionEnd()) {
      throw new InputException(
          said + ", but must be a span such as 90s, 45m, 8h, 1h30m or 8:00:00.");
    }
    return seconds;
  }
}
