package org.hexmorph.engine.internal.measure;

import java.util.Objects;
import org.hexmorph.engine.Occasion;
import org.hexmorph.engine.internal.intervention.Halving;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Overlay;
import org.hexmorph.engine.internal.lattice.Physique;
import org.jspecify.annotations.Nullable;

/**
 * Reports on the form and its halvings. It times each healing, from its halving to the first row
 * that overlaps the form enough.
 */
public final class Healing implements Probe {
  private static final Maker<Healing> PROBE =
      new Maker<>(Healing.class, Occasion.HALVING, Healing::new);

  public static final Gauge FORM_AREA =
      PROBE.gauge(
          "cells of the form, which is the body just before its first halving",
          it -> it.build().area());
  public static final Gauge FORM_COMPONENTS =
      PROBE.gauge("the form's pieces of 12 cells or more", it -> it.build().pieces());
  public static final Gauge FORM_HOLES =
      PROBE.gauge("the form's holes of 4 cells or more", it -> it.build().holes());
  public static final Gauge FORM_ARMS =
      PROBE.gauge("the form's arms", it -> it.build().arms().count());
  public static final Gauge FORM_ARM_LENGTH =
      PROBE.gauge(
          "how far the form's arms stand out, on average, in cells",
          it -> it.build().arms().length());
  public static final Gauge HEALINGS =
      PROBE.gauge(
          "halvings in a row after which the overlap with the form came back to 0.8",
          it -> it.halving.overlap.passes);
  public static final Gauge OVERLAP =
      PROBE.gauge(
          "the lowest overlap with the form at the end of a healing",
          it -> it.halving.overlap.lowest);
  public static final Gauge UNCUT_OVERLAP =
      PROBE.gauge(
          "overlap with the form of the same seed left whole, at ten times the form's step",
          it -> it.halving.overlap.uncut);
  public static final Gauge REGROWTHS =
      PROBE.gauge(
          "halvings in a row after which the likeness to the form came back to 1",
          it -> it.halving.likeness.passes);
  public static final Gauge LIKENESS =
      PROBE.gauge(
          "1 if each healing ended in one piece with no hole, the form's arms, and its area within 20%",
          it -> it.halving.likeness.lowest);
  public static final Gauge UNCUT_LIKENESS =
      PROBE.gauge(
          "likeness of the same seed left whole, at ten times the form's step",
          it -> it.halving.likeness.uncut);
  public static final Gauge HEALING_STEPS =
      PROBE.gauge(
          "mean steps from a halving until the overlap with the form is back to 0.8",
          Healing::meanSteps);

  public static final Gauge SPARED_AFTER =
      PROBE.gauge(
          "halvings made, in a run that was given up in place of the next",
          it -> it.halving.sparedAfter);

  private final Grid grid;
  private final Halving halving;
  private @Nullable Overlay overlay;

  /** The step of the halving that is yet to heal, or 0. */
  private int woundedAt;

  private int healed;
  private int steps;
  private boolean failed;

  private Healing(Subject run) {
    grid = run.grid();
    halving = run.interventions().halving;
  }

  @Override
  public void follow(int step, int changes) {
    Halving.Form form = halving.form;
    if (form == null || failed) {
      return;
    }
    if (halving.isDue(step)) {
      // This row shows the next stump, but the body before the cut has been judged.
      failed = woundedAt > 0 && !(halving.overlap.lowest >= Halving.HEALED);
      if (woundedAt > 0 && !failed) {
        heal(step);
      }
      woundedAt = step < halving.lastStep() ? step : 0;
    } else if (woundedAt > 0
        && grid.area >= Halving.HEALED * form.body().count()
        && Halving.HEALED * grid.area <= form.body().count()) {
      overlay = overlay != null ? overlay : new Overlay(grid, form.body());
      if (overlay.overlap() >= Halving.HEALED) {
        heal(step);
      }
    }
  }

  private void heal(int step) {
    steps += step - woundedAt;
    healed++;
    woundedAt = 0;
  }

  @Override
  public boolean hasReadings() {
    return halving.form != null;
  }

  private Physique build() {
    return Objects.requireNonNull(halving.form).physique();
  }

  private double meanSteps() {
    return failed || woundedAt > 0 ? Double.NaN : (double) steps / healed;
  }
}
