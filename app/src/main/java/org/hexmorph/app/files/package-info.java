/** Reads users' files and owns the output folder. It touches no other package here. Not API. */
@NullMarked
package org.hexmorph.app.files;

import org.jspecify.annotations.NullMarked;
