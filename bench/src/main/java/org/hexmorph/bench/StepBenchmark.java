package org.hexmorph.bench;

import java.util.concurrent.TimeUnit;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Simulation;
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

/** Does a whole step allocate? Run with {@code -prof gc}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 10, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 1, time = 1500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class StepBenchmark {
  @Param({
    "w=0.48",
    "k=0.02 size=48",
    "contactLoss=0.01 latency=0.2 tokens=255 size=48",
    "layers=2 fade=0.02 radius=10 size=64",
    "formula=max(sumX,sum(3))-w*sumY-cellAge/5000+neighbours/900 k=0.02 size=48"
  })
  public String setting;

  private Simulation simulation;

  @Setup
  public void prepare() {
    simulation = new Simulation(Parameters.parse(setting), 1);
  }

  @TearDown
  public void requireLife() {
    if (simulation.isSettled()) {
      throw new IllegalStateException("The body settled, so the steps did no work.");
    }
  }

  @Benchmark
  public int step() {
    simulation.advance();
    return simulation.area();
  }
}
