/** The ways of choosing which genes to try. */
@NullMarked
package org.hexmorph.search.internal.emitter;

import org.jspecify.annotations.NullMarked;
