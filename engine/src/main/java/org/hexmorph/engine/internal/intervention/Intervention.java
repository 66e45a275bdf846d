package org.hexmorph.engine.internal.intervention;

import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.internal.lattice.Grid;

/** Something that is done to a body in mid-run. It notes what it has done, for a probe to read. */
interface Intervention {
  void restart(long seed);

  void tune(Parameters parameters);

  /** The last step at which it acts, or 0 if it never does. */
  long lastStep();

  /** Acts if it is due at the start of this step, and says whether it was. */
  boolean apply(int step, Grid grid);
}
