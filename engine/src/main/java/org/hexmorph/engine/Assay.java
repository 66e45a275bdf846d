package org.hexmorph.engine;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.hexmorph.engine.internal.intervention.Amputation;
import org.hexmorph.engine.internal.intervention.Halving;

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
    simulation.layOut(trial);
    Limits limits = trial.experiment().limits();
    Limits.Failure failure = limits.failure();
    Recorder recorder = new Recorder(trial.experiment().recording(), simulation);
    if (!observation.fitsGrid()) {
      observation = new Observation(simulation);
    }
    observation.begin(trial.steps());
    if (failure != null && failure.judgesHealings()) {
      simulation.interventions().halving.spareIf(() -> failure.isCertain(observation));
    }
    simulation.beginStep();
    if (simulation.wasDisturbed()) {
      observation.begin(trial.steps()); // The start is what a cut at step 1 leaves.
    }
    int floor = 2 * simulation.area();
    int maxArea = Math.max(floor, limits.area());
    int maxComponent = Math.max(floor, limits.componentArea());
    while (true) {
      observation.follow();
      recorder.follow();
      watcher.accept(observation);
      if (simulation.area() > maxArea
          || (simulation.area() > maxComponent && observation.largestComponent() > maxComponent)) {
        return observation.finish(true, recorder.finish());
      }
      if (failure != null && failure.isCertain(observation)) {
        return observation.finish(false, recorder.finish());
      }
      if (simulation.step() == trial.steps() || simulation.area() == 0) {
        compareWithUncut(trial, cancelled);
        compareWithWhole(trial, cancelled);
        return observation.finish(false, recorder.finish());
      }
      advance(simulation, cancelled);
    }
  }

  private void compareWithUncut(Trial trial, BooleanSupplier cancelled) {
    Amputation cut = simulation.interventions().amputation;
    if (cut.removed > 0) {
      runControl(trial, Parameter.CUT_STEP, trial.steps(), Integer.MAX_VALUE, cancelled);
      cut.uncut = cut.cellsInRows(control.world().cells);
    }
  }

  private void compareWithWhole(Trial trial, BooleanSupplier cancelled) {
    Halving halving = simulation.interventions().halving;
    Halving.Form form = halving.form;
    Limits limits = trial.experiment().limits();
    boolean givesUp = limits.failure() != null;
    if (form == null || (givesUp && simulation.area() == 0)) {
      return;
    }
    runControl(
        trial,
        Parameter.HALVE_STEP,
        FORM_LIFETIMES * (int) trial.parameters().get(Parameter.HALVE_STEP),
        givesUp ? Math.max(3 * form.body().count(), limits.area()) : Integer.MAX_VALUE,
        cancelled);
    halving.overlap.uncut = control.body().overlap(form.body());
    halving.likeness.uncut =
        control
            .interventions()
            .halving
            .physiqueOf(control.world().grid)
            .likenessTo(form.physique());
  }

  private void runControl(
      Trial trial, Parameter spared, int steps, int maxArea, BooleanSupplier cancelled) {
    control.restart(
        new Trial(trial.parameters().with(spared, 0), trial.experiment(), trial.seed()));
    while (control.step() < steps && !control.isSettled() && control.area() <= maxArea) {
      advance(control, cancelled);
    }
  }

  private static void advance(Simulation simulation, BooleanSupplier cancelled) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    simulation.advance();
  }
}
