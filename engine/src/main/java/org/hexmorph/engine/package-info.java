/**
 * Ishida's model of internalized morphogenesis: parameters and a seed in, a body and its
 * measurements out.
 *
 * <p>{@link org.hexmorph.engine.Simulation} steps the model, and {@link org.hexmorph.engine.Assay}
 * runs it to the end and measures what grew. Nothing here does I/O or starts a thread, and a warm
 * step allocates nothing.
 */
@NullMarked
package org.hexmorph.engine;

import org.jspecify.annotations.NullMarked;
