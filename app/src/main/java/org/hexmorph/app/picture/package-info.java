/** Draws films as PNG, GIF and SVG. It may touch files and replay. Not API. */
@NullMarked
package org.hexmorph.app.picture;

import org.jspecify.annotations.NullMarked;
