/** Which sets compete with each other, which of them get more seeds, and what is reported. */
@NullMarked
package org.hexmorph.search.internal.race;

import org.jspecify.annotations.NullMarked;
