package org.hexmorph.bench.search;

import org.hexmorph.engine.Parameters;

/** A search method in a contest, on one thread. */
interface Entrant extends AutoCloseable {
  /** Goes on until it has used so much processor time in all, and names its best set. */
  Parameters championAfter(double seconds);

  @Override
  default void close() {}
}
