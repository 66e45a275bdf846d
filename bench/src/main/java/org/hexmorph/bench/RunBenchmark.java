package org.hexmorph.bench;

import com.google.common.base.Suppliers;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.hexmorph.engine.Assay;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Kernel;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Simulation;
import org.hexmorph.engine.Trial;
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

/** How long does a run of 400 steps take? */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(3)
public class RunBenchmark {
  private static final int STEPS = 400;

  @Param({"w=0.47", "w=0.44", "death=anywhere", "k=0.02", "size=1500"})
  public String setting;

  private Parameters parameters;
  private Body start;
  private Simulation vector;
  private Simulation scalar;

  /** Made on first use, as the other benchmarks also run on engines that know no layers. */
  private Supplier<PlainModel> plain;

  private final Assay assay = new Assay();
  private long seed;

  @Setup
  public void prepare() {
    parameters = Parameters.parse(setting);
    vector = new Simulation(parameters, 0);
    scalar = new Simulation(parameters, 0, Kernel.scalar());
    plain = Suppliers.memoize(() -> new PlainModel(parameters));
    start = vector.body();
  }

  @Benchmark
  public int baseline() {
    plain.get().restart(start);
    return plain.get().run(STEPS);
  }

  @Benchmark
  public int vector() {
    return run(vector);
  }

  @Benchmark
  public int scalar() {
    return run(scalar);
  }

  /** With every measure, lineage at each step included, as a search runs it. */
  @Benchmark
  public Outcome measured() {
    return assay.run(new Trial(parameters, ++seed, STEPS));
  }

  private int run(Simulation simulation) {
    simulation.restart(parameters, ++seed, start);
    simulation.advanceTo(STEPS);
    return simulation.area();
  }
}
