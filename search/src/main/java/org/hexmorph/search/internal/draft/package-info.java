/** What has been said of a study, and the keys that say it. */
@NullMarked
package org.hexmorph.search.internal.draft;

import org.jspecify.annotations.NullMarked;
