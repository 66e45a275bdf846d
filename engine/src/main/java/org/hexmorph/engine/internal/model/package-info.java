/** A set as the stages of a step read it. */
@NullMarked
package org.hexmorph.engine.internal.model;

import org.jspecify.annotations.NullMarked;
