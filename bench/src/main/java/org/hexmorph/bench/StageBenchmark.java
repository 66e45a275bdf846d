package org.hexmorph.bench;

import java.util.concurrent.TimeUnit;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Simulation;
import org.hexmorph.engine.internal.measure.Lineage;
import org.hexmorph.engine.internal.model.Faults;
import org.hexmorph.engine.internal.model.Model;
import org.hexmorph.engine.internal.step.VectorStencil;
import org.hexmorph.engine.internal.step.World;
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

  private World world;
  private Body start;
  private Lineage lineage;
  private int step;

  @Setup
  public void prepare() {
    Simulation grown = body.grow();
    start = grown.body();
    world = new World(start.size(), new VectorStencil());
    world.tune(Model.of(grown.parameters(), null).body(), Faults.of(grown.parameters()));
    lineage = new Lineage(world.grid);
  }

  /** A branch predictor would learn one repeated step by heart. */
  @Setup(Level.Invocation)
  public void moveOn() {
    if (step++ % STEPS_BEFORE_RESTART == 0) {
      world.grid.place(start);
      world.restart(step);
    }
    world.propagate();
    world.update();
    world.propagate();
  }

  @Benchmark
  public int update() {
    return world.update();
  }

  @Benchmark
  public int lineage() {
    lineage.follow(step, false);
    return lineage.fusions;
  }
}
