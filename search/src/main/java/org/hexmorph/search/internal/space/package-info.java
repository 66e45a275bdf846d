/**
 * Reads ranges, and turns genes into parameters in natural units. It touches no other internal
 * package. Not API.
 */
@NullMarked
package org.hexmorph.search.internal.space;

import org.jspecify.annotations.NullMarked;
