/**
 * Where cells lie and which of them live: the layout of planes, bit sets and connected pieces. It
 * knows nothing of the rules. Not API.
 */
@NullMarked
package org.hexmorph.engine.internal.lattice;

import org.jspecify.annotations.NullMarked;
