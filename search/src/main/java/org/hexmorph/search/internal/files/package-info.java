/** What the store and the command line both need in order to write files safely. */
@NullMarked
package org.hexmorph.search.internal.files;

import org.jspecify.annotations.NullMarked;
