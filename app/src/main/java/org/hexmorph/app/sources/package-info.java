/**
 * Reads parameter sets and bodies from whatever the user has: presets, studies, tables and files.
 */
@NullMarked
package org.hexmorph.app.sources;

import org.jspecify.annotations.NullMarked;
