/** The built-in objectives, which score outcomes. They touch no other internal package. Not API. */
@NullMarked
package org.hexmorph.search.internal.objective;

import org.jspecify.annotations.NullMarked;
