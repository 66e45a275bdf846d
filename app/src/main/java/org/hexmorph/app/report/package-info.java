/** Assembles the pages and their data. It may touch files, replay and picture. Not API. */
@NullMarked
package org.hexmorph.app.report;

import org.jspecify.annotations.NullMarked;
