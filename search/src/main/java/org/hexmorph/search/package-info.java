/**
 * Decides what to run and remembers what came of it.
 *
 * <p>A {@link org.hexmorph.search.Plan} describes a study, a {@link org.hexmorph.search.Search}
 * carries it out on an {@link org.hexmorph.search.Evaluator}, and a {@link
 * org.hexmorph.search.Study} reads the results, also while they are being written.
 */
@NullMarked
package org.hexmorph.search;

import org.jspecify.annotations.NullMarked;
