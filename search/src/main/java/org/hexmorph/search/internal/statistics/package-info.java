/** Intervals, tests and sensitivity indices, on plain numbers. */
@NullMarked
package org.hexmorph.search.internal.statistics;

import org.jspecify.annotations.NullMarked;
