package org.hexmorph.engine.internal.intervention;

import java.util.function.BooleanSupplier;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Physique;
import org.hexmorph.engine.internal.lattice.Topology;
import org.hexmorph.engine.internal.step.SplitMix;
import org.jspecify.annotations.Nullable;

/**
 * Cuts half of a body away, again and again, and judges each healing against the form that it had.
 */
public final class Halving implements Intervention {
  /** The overlap with its form from which a body counts as healed. */
  public static final double HEALED = 0.8;

  private static final long STREAM = 0x616e676c6573L;

  /** The body just before its first halving, and its build. */
  public record Form(Body body, Physique physique) {}

  /** How near a body has come to its form after each healing. NaN stands for not yet known. */
  public static final class Nearness {
    public double lowest = Double.NaN;

    /** The healings in a row that came near enough. */
    public int passes;

    /** That of the same seed left whole. */
    public double uncut = Double.NaN;

    private void add(double value, double enough) {
      lowest = Double.isNaN(lowest) ? value : Math.min(value, lowest);
      passes += lowest >= enough ? 1 : 0;
    }
  }

  public @Nullable Form form;
  public Nearness overlap = new Nearness();
  public Nearness likeness = new Nearness();

  /** The cuts that had been made when the next was left out; NaN if none was. */
  public double sparedAfter = Double.NaN;

  private BooleanSupplier hopeless = () -> false;

  private final SplitMix angles = new SplitMix();
  private int first;
  private int every;
  private double angle;

  /** The step at which the last halving is judged. */
  private long last;

  private @Nullable Topology topology;

  @Override
  public void restart(long seed) {
    angles.seed(seed ^ STREAM);
    form = null;
    sparedAfter = Double.NaN;
    hopeless = () -> false;
    overlap = new Nearness();
    likeness = new Nearness();
  }

  @Override
  public void tune(Parameters parameters) {
    first = (int) parameters.get(Parameter.HALVE_STEP);
    every = (int) parameters.get(Parameter.HALVE_EVERY);
    angle = parameters.get(Parameter.HALVE_ANGLE);
    last = first == 0 ? 0 : first + Math.round(parameters.get(Parameter.HALVINGS)) * every;
  }

  @Override
  public long lastStep() {
    return last;
  }

  /** Whether a healing ends, or the first begins, at a step. */
  public boolean isDue(int step) {
    return step >= first && step <= last && (step - first) % every == 0;
  }

  @Override
  public boolean apply(int step, Grid grid) {
    if (!isDue(step)) {
      return false;
    }
    Body body = grid.body();
    Physique now = physiqueOf(grid);
    if (form == null) {
      form = new Form(body, now);

    } else {
      likeness.add(now.likenessTo(form.physique), 1);
      overlap.add(body.overlap(form.body), HEALED);
    }
    if (step < last && hopeless.getAsBoolean()) {
      sparedAfter = (double) (step - first) / every;
      last = step;
    }
    if (step < last) {
      grid.place(body.halved(angle < 0 ? 360 * angles.aboveZero() : angle));
    }
    return true;
  }

  /** Until the next restart, it ends at the first cut before which this holds. */
  public void spareIf(BooleanSupplier hopeless) {
    this.hopeless = hopeless;
  }

  public Physique physiqueOf(Grid grid) {
    if (topology == null || !topology.grid.equals(grid)) {
      topology = new Topology(grid);
    }
    return topology.physique();
  }
}
