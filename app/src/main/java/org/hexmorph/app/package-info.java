/** Meets the user: commands, their files, pictures, the report and the viewer. Not a library. */
@NullMarked
package org.hexmorph.app;

import org.jspecify.annotations.NullMarked;
