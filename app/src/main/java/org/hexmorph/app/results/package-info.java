/**
 * Carries out runs and studies, and writes and prints what came of them. It may touch every package
 * here but the commands, the server and the paper. Not API.
 */
@NullMarked
package org.hexmorph.app.results;

import org.jspecify.annotations.NullMarked;
