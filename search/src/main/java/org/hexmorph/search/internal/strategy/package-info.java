/** Decides what to run next. It may touch the space, and neither simulates nor stores. Not API. */
@NullMarked
package org.hexmorph.search.internal.strategy;

import org.jspecify.annotations.NullMarked;
