package org.hexmorph.engine.internal.step;

import java.util.stream.IntStream;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Physique;
import org.hexmorph.engine.internal.lattice.Shape;
import org.hexmorph.engine.internal.lattice.Topology;
import org.jspecify.annotations.Nullable;

/** What is done to a body in mid-run: the cut of rows, the isolation and the halvings. */
public final class Interventions {
  /** The overlap with its form from which a body counts as healed. */
  public static final double HEALED = 0.8;

  private static final long STREAM = 0x616e676c6573L;

  private final SplitMix angles = new SplitMix();
  private int cutStep;
  private int cutRows;
  private int isolateStep;
  private int halveStep;
  private int halveEvery;
  private double halveAngle;

  /** The step at which the last halving is judged. */
  private long lastJudged;

  /** Cells that the cut of rows has removed. */
  public int amputated;

  /** Cells of the isolated piece, or 0 while there is none. */
  public int founderArea;

  /** The body just before its first halving. */
  public @Nullable Body form;

  /** The lowest overlap with the form at the end of a healing, or NaN before the first. */
  public double overlap = Double.NaN;

  /** The halvings, from the first on, that were healed. */
  public int healings;

  /** The build of the form. */
  public @Nullable Physique physique;

  /** The lowest likeness to the form at the end of a healing, or NaN before the first. */
  public double likeness = Double.NaN;

  /** The halvings, from the first on, after which the likeness came back to 1. */
  public int regrowths;

  private @Nullable Topology topology;

  public void restart(long seed) {
    angles.seed(seed ^ STREAM);
    amputated = 0;
    founderArea = 0;
    form = null;
    overlap = Double.NaN;
    healings = 0;
    physique = null;
    likeness = Double.NaN;
    regrowths = 0;
  }

  public void tune(Parameters parameters) {
    cutStep = parameters.cutStep();
    cutRows = (int) parameters.get(Parameter.CUT_ROWS);
    isolateStep = (int) parameters.get(Parameter.ISOLATE_STEP);
    halveStep = (int) parameters.get(Parameter.HALVE_STEP);
    halveEvery = (int) parameters.get(Parameter.HALVE_EVERY);
    halveAngle = parameters.get(Parameter.HALVE_ANGLE);
    lastJudged =
        halveStep == 0
            ? 0
            : halveStep + Math.round(parameters.get(Parameter.HALVINGS)) * halveEvery;
  }

  public boolean arePendingAfter(int step) {
    return step < cutStep || step < isolateStep || step < lastJudged;
  }

  /** Does what is due at the start of a step, and says whether anything was. */
  public boolean apply(int step, Grid grid) {
    boolean halving =
        step >= halveStep && step <= lastJudged && (step - halveStep) % halveEvery == 0;
    if (step == cutStep) {
      amputated = grid.emptyRows(cutRows);
    }
    if (step == isolateStep) {
      Shape.of(grid.layout.size, grid.body().cells())
          .founder()
          .ifPresent(
              founder -> {
                founderArea = founder.length;
                grid.place(Body.of(grid.layout.size, IntStream.of(founder)));
              });
    }
    if (halving) {
      judgeAndHalve(step, grid);
    }
    return step == cutStep || step == isolateStep || halving;
  }

  public Physique physiqueOf(Grid grid) {
    if (topology == null || !topology.grid.equals(grid)) {
      topology = new Topology(grid);
    }
    return topology.physique();
  }

  private void judgeAndHalve(int step, Grid grid) {
    Body body = grid.body();
    Physique now = physiqueOf(grid);
    if (form == null || physique == null) {
      form = body;
      physique = now;
    } else {
      likeness = Math.min(now.likenessTo(physique), Double.isNaN(likeness) ? 1 : likeness);
      regrowths += likeness == 1 ? 1 : 0;
      overlap = Math.min(body.overlap(form), Double.isNaN(overlap) ? 1 : overlap);
      healings += overlap >= HEALED ? 1 : 0;
    }
    if (step < lastJudged) {
      grid.place(body.halved(halveAngle < 0 ? 360 * angles.aboveZero() : halveAngle));
    }
  }
}
