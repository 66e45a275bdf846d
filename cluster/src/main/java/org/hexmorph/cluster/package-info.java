/** The evaluator on Apache Spark. The driver keeps the strategy and the store. */
@NullMarked
package org.hexmorph.cluster;

import org.jspecify.annotations.NullMarked;
