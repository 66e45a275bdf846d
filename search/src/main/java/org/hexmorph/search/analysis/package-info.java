/**
 * From a find to a result: replays, comparisons, tolerances and the importance of parameters. It
 * uses only the public side of plans and studies.
 */
@NullMarked
package org.hexmorph.search.analysis;

import org.jspecify.annotations.NullMarked;
