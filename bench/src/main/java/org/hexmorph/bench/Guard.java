package org.hexmorph.bench;

import java.util.Locale;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Fails if the propagation loop has lost its vectors, or a step has begun to allocate. */
public final class Guard {
  /** Between what the scalar kernel reaches and what 256-bit vectors do. */
  private static final double FLOOR = 7;

  private static final double INHERITING_FLOOR = 3.5;

  /** JMH's own 10 kB an iteration show as a byte or two of a slow step; an object is 16 or more. */
  private static final double MAX_BYTES = 8;

  private Guard() {}

  public static void main(String[] args) throws RunnerException {
    double ratio = overBaseline("0");
    double inheriting = overBaseline("0.02");
    double bytes =
        Scores.measure(new OptionsBuilder().include("StepBenchmark").addProfiler(GCProfiler.class))
            .mostBytes("step");
    System.out.printf(
        Locale.ROOT,
        "Propagation is %.1f times the baseline (floor %.1f), and %.1f times with inheritance (floor %.1f); a step allocates %.3f bytes.%n",
        ratio,
        FLOOR,
        inheriting,
        INHERITING_FLOOR,
        bytes);
    System.exit(ratio >= FLOOR && inheriting >= INHERITING_FLOOR && bytes < MAX_BYTES ? 0 : 1);
  }

  private static double overBaseline(String k) throws RunnerException {
    String loop = "bench.PropagationBenchmark.%s;body=LIMBS;k=" + k;
    return Ratio.measure(loop.formatted("baseline"), loop.formatted("vector"), 2).mean();
  }
}
