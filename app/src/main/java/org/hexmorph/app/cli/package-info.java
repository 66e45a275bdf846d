/** The commands. They may touch every other package, and none touches them. Not API. */
@NullMarked
package org.hexmorph.app.cli;

import org.jspecify.annotations.NullMarked;
