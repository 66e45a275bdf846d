/** The paper's experiments and claims. It may touch files and replay. Not API. */
@NullMarked
package org.hexmorph.app.paper;

import org.jspecify.annotations.NullMarked;
