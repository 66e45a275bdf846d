/** The grammar of formulas, and the trees that they are read into. */
@NullMarked
package org.hexmorph.engine.internal.formula;

import org.jspecify.annotations.NullMarked;
