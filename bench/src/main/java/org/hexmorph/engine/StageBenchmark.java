package org.hexmorph.engine;

import java.util.concurrent.TimeUnit;
import org.hexmorph.engine.internal.measure.Lineage;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** How long do the other stages of a step take, on a body that keeps changing? */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class StageBenchmark {
  private static final int STEPS_BEFORE_RESTART = 100;

  @Param({"LIMBS", "MESH"})
  public Specimen body;

  private Simulation simulation;
  private Body start;
  private Lineage lineage;
  private long seed;

  @Setup
  public void prepare() {
    simulation = body.grow();
    start = simulation.body();
    lineage = new Lineage(simulation.world().grid);
  }

  /** A branch predictor would learn one repeated step by heart. */
  @Setup(Level.Invocation)
  public void moveOn() {
    simulation.world().propagate();
    if (simulation.step() >= STEPS_BEFORE_RESTART) {
      simulation.restart(simulation.parameters(), ++seed, start);
    }
    simulation.advance();
  }

  @Benchmark
  public int update() {
    return simulation.world().update();
  }

  @Benchmark
  public int lineage() {
    lineage.follow(simulation.step(), false);
    return lineage.fusions;
  }

  @Benchmark
  public Indices indices() {
    return simulation.indices();
  }
}
