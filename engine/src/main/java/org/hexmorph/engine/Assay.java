package org.hexmorph.engine;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.hexmorph.engine.Observation.Twins;
import org.hexmorph.engine.internal.lattice.Physique;
import org.hexmorph.engine.internal.measure.Triage;

/** Runs trials and measures what grows. It belongs to one thread, and reuses its buffers. */
public final class Assay {
  /** A form must last this many times as long as it took to grow. */
  private static final int FORM_LIFETIMES = 10;

  private final Simulation simulation = idle();

  /** The same seed left uncut, for trials with a cut or with halvings. */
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
    Triage triage = new Triage(trial.parameters(), trial.limits());
    while (true) {
      observation.follow();
      watcher.accept(observation);
      if (simulation.area() > maxArea
          || (simulation.area() > maxComponent && observation.largestComponent() > maxComponent)) {
        return new Outcome(Fate.OVERGROWN, observation.outcome(Twins.NONE)::get);
      }
      if (trial.limits().impatient() && observation.hasFailed(triage)) {
        return observation.outcome(Twins.NONE);
      }
      if (simulation.step() == trial.steps() || simulation.area() == 0) {
        return observation.outcome(twins(trial, cancelled));
      }
      advance(simulation, cancelled);
    }
  }

  private double uncutCells(Trial trial, BooleanSupplier cancelled) {
    if (simulation.interventions().amputated == 0) {
      return Double.NaN;
    }
    runControl(trial, Parameter.CUT_STEP, trial.steps(), Integer.MAX_VALUE, cancelled);
    return control.world().cells.refresh().countAbove(trial.parameters().cutRows());
  }

  private Twins twins(Trial trial, BooleanSupplier cancelled) {
    double cells = uncutCells(trial, cancelled);
    Body form = simulation.interventions().form;
    Physique physique = simulation.interventions().physique;
    if (form == null
        || physique == null
        || (trial.limits().impatient() && simulation.area() == 0)) {
      return new Twins(cells, Double.NaN, Double.NaN);
    }
    int steps = FORM_LIFETIMES * (int) trial.parameters().get(Parameter.HALVE_STEP);
    int maxArea =
        trial.limits().impatient()
            ? Math.max(3 * form.count(), trial.limits().area())
            : Integer.MAX_VALUE;
    runControl(trial, Parameter.HALVE_STEP, steps, maxArea, cancelled);
    return new Twins(
        cells,
        control.body().overlap(form),
        control.interventions().physiqueOf(control.world().grid).likenessTo(physique));
  }

  private void runControl(
      Trial trial, Parameter spared, int steps, int maxArea, BooleanSupplier cancelled) {
    start(control, trial.parameters().with(spared, 0), trial);
    while (control.step() < steps && !control.isSettled() && control.area() <= maxArea) {
      advance(control, cancelled);
    }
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
