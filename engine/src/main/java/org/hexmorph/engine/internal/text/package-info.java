/** Words as users type them. */
@NullMarked
package org.hexmorph.engine.internal.text;

import org.jspecify.annotations.NullMarked;
