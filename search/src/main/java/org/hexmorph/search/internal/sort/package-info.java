/**
 * The sorts of study, one to a file: each with its strategy, its ranking and its measure of
 * progress.
 */
@NullMarked
package org.hexmorph.search.internal.sort;

import org.jspecify.annotations.NullMarked;
