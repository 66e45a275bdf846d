package org.hexmorph.bench;

import java.util.concurrent.TimeUnit;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.internal.model.Faults;
import org.hexmorph.engine.internal.model.Model;
import org.hexmorph.engine.internal.step.ScalarStencil;
import org.hexmorph.engine.internal.step.Stencil;
import org.hexmorph.engine.internal.step.VectorStencil;
import org.hexmorph.engine.internal.step.World;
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
import org.openjdk.jmh.annotations.Warmup;

/** How long does the propagation loop take on a fixed body? */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class PropagationBenchmark {
  @Param public Specimen body;

  @Param({"0", "0.02"})
  public double k;

  private World vector;
  private World scalar;
  private PlainModel plain;

  @Setup
  public void prepare() {
    Parameters parameters = Preset.REFERENCE.parameters().with(Parameter.K, k);
    Body cells = body.grow().body();
    vector = world(parameters, cells, new VectorStencil());
    scalar = world(parameters, cells, new ScalarStencil());
    plain = new PlainModel(parameters);
    plain.restart(cells);
  }

  private static World world(Parameters parameters, Body cells, Stencil stencil) {
    World world = new World(parameters.size(), stencil);
    world.grid.place(cells);
    world.tune(Model.of(parameters, null).body(), Faults.of(parameters));
    return world;
  }

  @Benchmark
  public double[] baseline() {
    return plain.propagate();
  }

  @Benchmark
  public int vector() {
    vector.propagate();
    return vector.grid.area;
  }

  @Benchmark
  public int scalar() {
    scalar.propagate();
    return scalar.grid.area;
  }
}
