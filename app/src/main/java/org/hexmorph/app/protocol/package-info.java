/** The line protocols through which programs in other languages run and score bodies. */
@NullMarked
package org.hexmorph.app.protocol;

import org.jspecify.annotations.NullMarked;
