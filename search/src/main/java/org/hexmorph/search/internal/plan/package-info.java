/** The one way from what has been said to a checked plan. */
@NullMarked
package org.hexmorph.search.internal.plan;

import org.jspecify.annotations.NullMarked;
