/**
 * One step of the model: tokens, thresholds, growth and faults. It may touch the lattice, and
 * allocates nothing once warm. Not API.
 */
@NullMarked
package org.hexmorph.engine.internal.step;

import org.jspecify.annotations.NullMarked;
