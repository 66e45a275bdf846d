/**
 * Turns a draft into a complete and checked plan. It may touch the space and the objectives. Not
 * API.
 */
@NullMarked
package org.hexmorph.search.internal.plan;

import org.jspecify.annotations.NullMarked;
