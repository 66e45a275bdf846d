package org.hexmorph.bench;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The results of one JMH run, looked up by method and parameter values. */
record Scores(Collection<RunResult> results) {
  static Scores measure(ChainedOptionsBuilder options) throws RunnerException {
    return new Scores(
        new Runner(options.shouldFailOnError(true).verbosity(VerboseMode.SILENT).build()).run());
  }

  /** The median iteration, which a neighbour's burst on a shared machine does not move. */
  double time(String method, String... values) {
    return find(method, values).getPrimaryResult().getStatistics().getPercentile(50);
  }

  /** The most that a method allocates in a call, over all its parameters. */
  double mostBytes(String method) {
    return results.stream()
        .filter(result -> result.getParams().getBenchmark().endsWith("." + method))
        .mapToDouble(
            result ->
                requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore())
        .max()
        .orElseThrow();
  }

  private RunResult find(String method, String... values) {
    return results.stream()
        .filter(
            result -> {
              BenchmarkParams params = result.getParams();
              return params.getBenchmark().endsWith("." + method)
                  && params.getParamsKeys().stream()
                      .map(params::getParam)
                      .toList()
                      .containsAll(List.of(values));
            })
        .findFirst()
        .orElseThrow();
  }
}
