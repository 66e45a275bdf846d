package org.hexmorph.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.PoolEvaluator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** How long does the pool take over a batch whose runs differ a hundredfold in cost? */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(2)
public class PoolBenchmark {
  private static final List<String> MIX =
      List.of("w=0.44", "X=7", "w=0.47", "w=0.48", "X=6", "k=0.02", "w=0.46", "k=0.1");

  @Param({"1", "2"})
  public int threads;

  private PoolEvaluator pool;
  private List<Trial> batch;

  @Setup
  public void prepare() {
    pool = new PoolEvaluator(threads);
    batch =
        IntStream.range(0, 128)
            .mapToObj(i -> new Trial(Parameters.parse(MIX.get(i % MIX.size())), i, 400))
            .toList();
  }

  @TearDown
  public void close() {
    pool.close();
  }

  @Benchmark
  public List<Outcome> batch() {
    return pool.run(batch);
  }
}
