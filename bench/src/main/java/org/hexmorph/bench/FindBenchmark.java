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
        "X=15 Y=23 w=0.3273 G=0.6252 R=4.2179 Ro=18.3346 k=0.1584 death=anywhere growth=simultaneous radius=7",
        2500),
    HEALER(
        "X=19 Y=29 w=0.3892 G=2.3085 R=3.7878 Ro=8.3234 k=0.0095 death=anywhere radius=10", 2000),
    HEART("X=32 Y=57 w=0.4073 G=3.0555 R=2.1696 Ro=58.0072 k=0.0553 radius=7", 10_000),
    HONEYCOMB("X=26 Y=52 w=0.2706 G=5.1969 R=2.2622 Ro=11.752 k=0.0615 radius=7", 500),
    STARFISH("X=12 Y=24 w=0.4666 G=1.5453 R=1.6258 Ro=3.1903 radius=10 layers=2 fade=0.015", 400),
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
