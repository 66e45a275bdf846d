/** Follows and measures bodies. It reads the lattice and the step, and changes neither. Not API. */
@NullMarked
package org.hexmorph.engine.internal.measure;

import org.jspecify.annotations.NullMarked;
