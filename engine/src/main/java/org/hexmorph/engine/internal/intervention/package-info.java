/** What is done to a body in mid-run, and the readings that it leaves. Not API. */
@NullMarked
package org.hexmorph.engine.internal.intervention;

import org.jspecify.annotations.NullMarked;
