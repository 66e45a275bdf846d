package org.hexmorph.cluster;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.TaskContext;
import org.hexmorph.engine.Assay;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Trial;
import scala.Function1;
import scala.collection.Iterator;

/** The trials of one Spark task, and the position of the first in its batch. */
record Chunk(int first, List<Trial> trials) implements Serializable {
  static final String OUT_OF_MEMORY = "an executor ran out of memory";

  private static final ThreadLocal<Assay> ASSAYS = ThreadLocal.withInitial(Assay::new);

  /** What an executor does with a partition, which holds one chunk. */
  static final class Work implements Function1<Iterator<Chunk>, Outcome[]>, Serializable {
    @Override
    public Outcome[] apply(Iterator<Chunk> partition) {
      TaskContext task = TaskContext.get();
      try {
        return partition.next().trials().stream()
            .map(trial -> ASSAYS.get().run(trial, row -> {}, task::isInterrupted))
            .toArray(Outcome[]::new);
      } catch (OutOfMemoryError e) {
        // Left to Spark, this would end the process without a word.
        ASSAYS.remove();
        throw new IllegalStateException(OUT_OF_MEMORY, e);
      }
    }
  }
}
