package org.hexmorph.app.terminal;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongConsumer;
import org.hexmorph.search.Progress;

/** A bar on a terminal, and an occasional line elsewhere. Quick work shows nothing. */
public final class ProgressMeter implements AutoCloseable {
  private static final int BAR = 20;

  private final PrintWriter err;
  private final long began = System.nanoTime();
  private long runsBefore = -1;
  private double next = Terminal.isInteractive() ? 0.5 : 3;
  private boolean drawn;

  public ProgressMeter(Terminal terminal) {
    err = terminal.notices();
  }

  public double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }

  /** A study that ends at so many runs, or after so many seconds. */
  public void show(Progress progress, long maxRuns, double maxSeconds) {
    runsBefore = runsBefore < 0 ? progress.runs() : runsBefore;
    double rate = (progress.runs() - runsBefore) / seconds();
    double left = Math.min(maxSeconds - seconds(), (maxRuns - progress.runs()) / rate);
    show(
        Math.max(seconds() / maxSeconds, (double) progress.runs() / maxRuns),
        String.format(
            Locale.ROOT,
            "%d runs, %.0f/s, %s%s",
            progress.runs(),
            rate,
            progress.headway().text(),
            left < 1e9 ? ", " + span(left) + " left" : ""));
  }

  /** Other work, of about so many runs. */
  public LongConsumer counting(String task, long expectedRuns) {
    return runs -> show((double) runs / expectedRuns, task + ": " + runs + " runs");
  }

  private synchronized void show(double share, String line) {
    double seconds = seconds();
    if (seconds < next) {
      return;
    }
    if (Terminal.isInteractive()) {
      int filled = (int) (BAR * Math.min(1, share));
      err.append(
              "\r"
                  + "\u2588".repeat(filled)
                  + "\u2591".repeat(BAR - filled)
                  + " "
                  + line
                  + "\033[K")
          .flush();
      drawn = true;
      next = seconds + 0.2;
    } else {
      err.println(line);
      next = seconds + Math.min(600, Math.max(10, seconds / 4));
    }
  }

  /** Takes the bar away, so that something else can be said. */
  public synchronized void clear() {
    if (drawn) {
      err.append("\r\033[K").flush();
      drawn = false;
    }
  }

  private static String span(double seconds) {
    long whole = Math.max(0, Math.round(seconds));
    return whole < 90
        ? whole + "s"
        : whole < 5400 ? (whole + 30) / 60 + "m" : whole / 3600 + "h" + whole % 3600 / 60 + "m";
  }

  @Override
  public void close() {
    clear();
  }
}
