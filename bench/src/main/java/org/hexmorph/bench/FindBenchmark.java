package org.hexmorph.bench;

import java.util.concurrent.TimeUnit;
import org.hexmorph.engine.Assay;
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

/**
 * How long do the runs take that the dearer objectives are made of? It runs on older engines too.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(2)
public class FindBenchmark {
  /** A colony's size differs so much from seed to seed that every iteration takes the same one. */
  private static final long SEED = 1;

  /** Settings and their horizons. */
  public enum Find {
    SPOTS(
        "X=14 Y=20 w=0.304 G=2.6631 R=5.7822 Ro=19.5025 k=0.206 death=anywhere growth=simultaneous radius=7",
        2500),
    HEALER(
        "X=44 Y=60 w=0.3625 G=11.0026 R=10.2091 Ro=79.7821 k=0.05 death=anywhere radius=10", 2000),
    COLONY("X=2 Y=5 w=0.4299 G=0.3511 R=0.3151 Ro=0.5351 skin=true radius=7", 1000);

    final String settings;
    final int steps;

    Find(String settings, int steps) {
      this.settings = settings;
      this.steps = steps;
    }
  }

  @Param public Find find;

  private final Assay assay = new Assay();
  private Trial trial;
  private Simulation simulation;

  @Setup
  public void prepare() {
    trial = new Trial(Parameters.parse(find.settings), SEED, find.steps);
    simulation = new Simulation(trial.parameters(), SEED);
  }

  @Benchmark
  public int bare() {
    simulation.restart(trial.parameters(), SEED);
    simulation.advanceTo(find.steps);
    return simulation.area();
  }

  @Benchmark
  public Outcome measured() {
    return assay.run(trial);
  }
}
