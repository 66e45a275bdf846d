package org.hexmorph.engine;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Runs trials and measures what grows. It belongs to one thread, and reuses its buffers. */
public final class Assay {
  private final Simulation simulation = idle();

  /** The same seed left uncut, for trials with a cut. */
  private final Simulation control = idle();

  private Observation observation = new Observation(simulation);

  public Assay() {}

  private static Simulation idle() {
    return new Simulation(Parameters.parse("size=16 radius=0"), 0);
  }

  public Outcome run(Trial trial) {
    return run(trial, row -> {}, () -> false);
  }

  /**
   * Runs a trial, showing the watcher each row of its time series.
   *
   * @throws CancellationException as soon as {@code cancelled} is true
   */
  public Outcome run(Trial trial, Consumer<Observation> watcher, BooleanSupplier cancelled) {
    start(simulation, trial.parameters(), trial);
    if (!observation.fitsGrid()) {
      observation = new Observation(simulation);
    }
    observation.begin(trial.steps());
    int floor = 2 * simulation.area();
    int maxArea = Math.max(floor, trial.limits().area());
    int maxComponent = Math.max(floor, trial.limits().componentArea());
    while (true) {
      observation.follow();
      watcher.accept(observation);
      if (simulation.area() > maxArea
          || (simulation.area() > maxComponent && observation.largestComponent() > maxComponent)) {
        return new Outcome(Fate.OVERGROWN, observation.outcome(Double.NaN)::get);
      }
      if (simulation.step() == trial.steps() || simulation.area() == 0) {
        return observation.outcome(uncutCells(trial, cancelled));
      }
      advance(simulation, cancelled);
    }
  }

  private double uncutCells(Trial trial, BooleanSupplier cancelled) {
    if (simulation.amputated() == 0) {
      return Double.NaN;
    }
    start(control, trial.parameters().with(Parameter.CUT_STEP, 0), trial);
    while (control.step() < trial.steps() && !control.isSettled()) {
      advance(control, cancelled);
    }
    return control.world().cells.refresh().countAbove(trial.parameters().cutRows());
  }

  private static void start(Simulation simulation, Parameters parameters, Trial trial) {
    Body start = trial.start();
    if (start == null) {
      simulation.restart(parameters, trial.seed());
    } else {
      simulation.restart(parameters, trial.seed(), start);
    }
  }

  private static void advance(Simulation simulation, BooleanSupplier cancelled) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    simulation.advance();
  }
}
