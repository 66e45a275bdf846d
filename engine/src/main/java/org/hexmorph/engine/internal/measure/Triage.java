package org.hexmorph.engine.internal.measure;

import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.hexmorph.engine.internal.lattice.Physique;
import org.hexmorph.engine.internal.step.Interventions;
import org.jspecify.annotations.Nullable;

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
  private final Trial.@Nullable ArmCount arms;
  private int quietSteps;

  public Triage(Parameters parameters, Trial.Limits limits) {
    arms = limits.arms();
    isolateStep = (int) parameters.get(Parameter.ISOLATE_STEP);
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
    Physique form = done.physique;
    if (form == null) {
      return false;
    }
    if (arms != null) {
      double count = form.arms().count();
      return done.likeness < 1
          || !form.isWhole()
          || !(count >= arms.fewest() && count <= arms.most());
    }
    return done.overlap < Interventions.HEALED
        || form.area() < MIN_FORM_AREA
        || form.area() > MAX_FORM_AREA
        || form.pieces() != 1;
  }
}
