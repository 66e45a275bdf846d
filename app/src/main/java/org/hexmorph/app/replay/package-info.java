/** Runs results again and records them as films. It may touch files. Not API. */
@NullMarked
package org.hexmorph.app.replay;

import org.jspecify.annotations.NullMarked;
