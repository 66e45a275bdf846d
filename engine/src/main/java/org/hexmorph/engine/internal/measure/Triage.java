package org.hexmorph.engine.internal.measure;

import org.hexmorph.engine.Body;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.internal.step.Interventions;

/** Tells when a run has failed the test behind its interventions, so that it can be given up. */
public final class Triage {
  public static final int MIN_FORM_AREA = 50;
  public static final int MAX_FORM_AREA = 5000;

  /** Without a death or a birth for this long, inherited tokens have settled too. */
  private static final int FROZEN_STEPS = 60;

  // Dividing spots touch now and then. Boiling noise fuses in every other step.
  private static final int FREE_FUSIONS = 30;
  private static final int FUSIONS_PER_DIVISION = 20;

  /** By now a start that breaks up has done so. */
  private static final int SETTLING_STEPS = 60;

  private final int isolateStep;
  private final int halveStep;
  private int quietSteps;

  public Triage(Parameters parameters) {
    isolateStep = (int) parameters.get(Parameter.ISOLATE_STEP);
    halveStep = (int) parameters.get(Parameter.HALVE_STEP);
  }

  /** To be asked once in every step. */
  public boolean hasFailed(int step, int changes, int area, Interventions done, Lineage lineage) {
    quietSteps = changes == 0 ? quietSteps + 1 : 0;
    if (isolateStep > 0
        && (quietSteps >= FROZEN_STEPS
            || (step == isolateStep && done.founderArea == 0)
            || (step >= SETTLING_STEPS && 3 * lineage.lines().cellsInLargePieces() < area)
            || lineage.fusions > FREE_FUSIONS + FUSIONS_PER_DIVISION * lineage.divisions)) {
      return true;
    }
    Body form = done.form;
    return done.overlap < Interventions.HEALED
        || (step == halveStep
            && form != null
            && (form.count() < MIN_FORM_AREA
                || form.count() > MAX_FORM_AREA
                || Lines.countIn(form) != 1));
  }
}
