package org.hexmorph.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Times this build's engine against another, whose folder of classes is the first argument. A
 * second picks the kinds of run whose names contain it.
 */
public final class Compare {
  private static final int FORKS = 5;
  private static final double TOLERATED = 1.10;

  private static final List<String> WORK =
      List.of(
          "RunBenchmark.vector;setting=w=0.47",
          "RunBenchmark.vector;setting=w=0.44",
          "RunBenchmark.vector;setting=k=0.02",
          "RunBenchmark.scalar;setting=w=0.47",
          "RunBenchmark.measured;setting=w=0.47",
          "FindBenchmark.bare;find=SPOTS",
          "FindBenchmark.bare;find=HEALER",
          "FindBenchmark.bare;find=HEART",
          "FindBenchmark.bare;find=HONEYCOMB",
          "FindBenchmark.bare;find=STARFISH",
          "FindBenchmark.measured;find=COLONY");

  private Compare() {}

  public static void main(String[] args) throws RunnerException {
    boolean slower = false;
    System.out.println("The working tree's speed over the revision's, with its 95% interval:");
    boolean layered =
        Files.exists(Path.of(args[0], "org/hexmorph/engine/internal/step/Core.class"));
    for (String work : WORK) {
      if ((args.length > 1 && !work.contains(args[1])) || (work.endsWith("STARFISH") && !layered)) {
        continue;
      }
      Ratio speed = Ratio.measure("bench." + work + ";engine=" + args[0], "bench." + work, FORKS);
      slower |= isSlowdown(speed);
      System.out.printf(
          Locale.ROOT, "%-38s %s%s%n", work, speed, isSlowdown(speed) ? "  SLOWER" : "");
    }
    System.exit(slower ? 1 : 0);
  }

  static boolean isSlowdown(Ratio speed) {
    return speed.high() < 1 && speed.mean() < 1 / TOLERATED;
  }
}
