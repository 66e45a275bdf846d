/** The names that a census gives to what bodies do in the long run. */
@NullMarked
package org.hexmorph.search.internal.kind;

import org.jspecify.annotations.NullMarked;
