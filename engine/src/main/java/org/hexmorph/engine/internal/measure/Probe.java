package org.hexmorph.engine.internal.measure;

import org.hexmorph.engine.internal.intervention.Readings;

/** Follows one run, and puts its own measures among the readings. */
public interface Probe {
  /** Takes in the grid at a row, to which so many deaths and births have led. */
  default void follow(int step, int changes, Readings readings) {}

  /** The run ends at this row. */
  void finish(int step, Readings readings);
}
