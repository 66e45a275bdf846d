/**
 * The live view and the playground, on loopback. It may touch all that the report does, and the
 * report. Not API.
 */
@NullMarked
package org.hexmorph.app.server;

import org.jspecify.annotations.NullMarked;
