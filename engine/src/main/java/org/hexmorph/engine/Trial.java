package org.hexmorph.engine;

import java.io.Serializable;
import java.util.function.UnaryOperator;

/** Everything that decides one run: a model's parameters, an experiment and a seed. */
public record Trial(Parameters parameters, Experiment experiment, long seed)
    implements Serializable {
  /** Takes the experiment's settings into the parameters, which then say all that is run. */
  public Trial {
    if (!experiment.settings().equals(Settings.NONE)) {
      parameters = parameters.changes().over(experiment.settings()).complete();
      experiment = experiment.withSettings(Settings.NONE);
    }
  }

  /** The same of a set that is not yet complete, in which even a default wins if it is stated. */
  public Trial(Settings stated, Experiment experiment, long seed) {
    this(
        stated.over(experiment.settings()).complete(),
        experiment.withSettings(Settings.NONE),
        seed);
  }

  /** A run from the disc that is never given up. */
  public Trial(Parameters parameters, long seed, int steps) {
    this(parameters, Experiment.of("", steps), seed);
  }

  public int steps() {
    return experiment.steps();
  }

  /**
   * The same without the halvings that its run was spared, so that it comes to that body even if it
   * is never given up.
   */
  public Trial asRun(Outcome outcome) {
    double made = outcome.get(Measure.SPARED_AFTER);
    return Double.isNaN(made)
        ? this
        : new Trial(
            made == 0
                ? parameters.with(Parameter.HALVE_STEP, 0)
                : parameters.with(Parameter.HALVINGS, made),
            experiment,
            seed);
  }

  public Trial withSeed(long other) {
    return new Trial(parameters, experiment, other);
  }

  public Trial with(UnaryOperator<Experiment> change) {
    return new Trial(parameters, change.apply(experiment), seed);
  }
}
