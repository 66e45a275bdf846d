package org.hexmorph.bench;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One benchmark's time over another's: the geometric mean of forks, with its 95% interval. */
record Ratio(double mean, double low, double high) {
  /** Runs a {@link DuelBenchmark} in two forks or more. */
  static Ratio measure(String one, String other, int forks) throws RunnerException {
    return of(
        new Runner(
                new OptionsBuilder()
                    .include("DuelBenchmark")
                    .param("one", one)
                    .param("other", other)
                    .forks(forks)
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .runSingle().getBenchmarkResults().stream().mapToDouble(Ratio::inFork).toArray());
  }

  private static double inFork(BenchmarkResult fork) {
    ToDoubleFunction<String> total =
        counter -> requireNonNull(fork.getSecondaryResults().get(counter)).getScore();
    return (total.applyAsDouble("oneNanos") / total.applyAsDouble("oneCalls"))
        / (total.applyAsDouble("otherNanos") / total.applyAsDouble("otherCalls"));
  }

  static Ratio of(double[] ratios) {
    SummaryStatistics logs = new SummaryStatistics();
    Arrays.stream(ratios).map(Math::log).forEach(logs::addValue);
    double margin =
        new TDistribution(ratios.length - 1).inverseCumulativeProbability(0.975)
            * logs.getStandardDeviation()
            / Math.sqrt(ratios.length);
    return new Ratio(
        Math.exp(logs.getMean()),
        Math.exp(logs.getMean() - margin),
        Math.exp(logs.getMean() + margin));
  }

  Ratio times(double factor) {
    return new Ratio(mean * factor, low * factor, high * factor);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f (%.2f to %.2f)", mean, low, high);
  }
}
