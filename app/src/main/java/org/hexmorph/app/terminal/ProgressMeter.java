package org.hexmorph.app.terminal;

import java.io.PrintWriter;
import java.util.Locale;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.hexmorph.app.files.Budget;
import org.hexmorph.search.Progress;
import org.jspecify.annotations.Nullable;

/** A bar on a terminal, and an occasional line elsewhere. */
public final class ProgressMeter implements AutoCloseable {
  private static final int TICKS = 1000;

  private final PrintWriter err;
  private final Budget budget;
  private final long began = System.nanoTime();
  private final @Nullable ProgressBar bar;
  private long runsBefore = -1;
  private double nextLine = 5;

  public ProgressMeter(PrintWriter err, Budget budget) {
    this.err = err;
    this.budget = budget;
    bar =
        !Terminal.isInteractive()
            ? null
            : new ProgressBarBuilder()
                .setInitialMax(TICKS)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .continuousUpdate()
                .setRenderer(
                    (state, width) -> {
                      int filled = (int) (20 * state.getNormalizedProgress());
                      return "\u2588".repeat(filled)
                          + "\u2591".repeat(20 - filled)
                          + " "
                          + state.getExtraMessage();
                    })
                .setConsumer(
                    new DelegatingProgressBarConsumer(
                        line -> err.append("\r" + line + "\033[K").flush(), 80))
                .build();
  }

  public double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }

  public void show(Progress progress) {
    runsBefore = runsBefore < 0 ? progress.runs() : runsBefore;
    double seconds = seconds();
    double rate = (progress.runs() - runsBefore) / seconds;
    double left = Math.min(budget.seconds() - seconds, (budget.runs() - progress.runs()) / rate);
    String line =
        String.format(
            Locale.ROOT,
            "%d runs, %.0f/s, best %.3f%s",
            progress.runs(),
            rate,
            progress.best(),
            left < 1e9 ? ", " + span(left) + " left" : "");
    if (bar != null) {
      bar.stepTo(
          (long)
              (TICKS
                  * Math.min(
                      1,
                      Math.max(
                          seconds / budget.seconds(), (double) progress.runs() / budget.runs()))));
      bar.setExtraMessage(line);
    } else if (seconds >= nextLine) {
      err.println(line);
      nextLine = seconds + Math.min(600, Math.max(10, seconds / 4));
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
    if (bar != null) {
      bar.close();
      err.append("\r\033[K").flush();
    }
  }
}
