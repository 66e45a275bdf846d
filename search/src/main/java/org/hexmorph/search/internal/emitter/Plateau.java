package org.hexmorph.search.internal.emitter;

import java.io.Serializable;

/** Tells when a level has set no record for some generations. */
final class Plateau implements Serializable {
  private static final long serialVersionUID = 1;

  private final double gain;
  private double record;
  private int stalledFor;

  /** A record must be this many times the last. */
  Plateau(double gain) {
    this.gain = gain;
  }

  boolean isReachedAt(double level, int patience) {
    stalledFor = level > record * gain ? 0 : stalledFor + 1;
    record = stalledFor == 0 ? level : record;
    return stalledFor >= patience;
  }
}
