package org.hexmorph.cluster;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.spark.TaskContext;
import org.hexmorph.engine.Assay;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Trial;
import scala.Function1;
import scala.collection.Iterator;

/** The trials of one Spark task, and the position of the first in its batch. */
record Chunk(int first, List<Trial> trials) implements Serializable {
  static final String OUT_OF_MEMORY = "an executor ran out of memory";

  /** Not one for each thread, since Spark has more of those than it runs tasks at a time. */
  private static final Queue<Assay> IDLE = new ConcurrentLinkedQueue<>();

  /** What an executor does with a partition, which holds one chunk. */
  static final class Work implements Function1<Iterator<Chunk>, Outcome[]>, Serializable {
    @Override
    @SuppressWarnings("UnusedException")
    public Outcome[] apply(Iterator<Chunk> partition) {
      TaskContext task = TaskContext.get();
      try {
        Assay assay = Objects.requireNonNullElseGet(IDLE.poll(), Assay::new);
        Outcome[] outcomes =
            partition.next().trials().stream()
                .map(trial -> assay.run(trial, row -> {}, task::isInterrupted))
                .toArray(Outcome[]::new);
        IDLE.add(assay);
        return outcomes;
      } catch (OutOfMemoryError e) {
        // Spark would end the process without a word, even if it found this only as a cause.
        IDLE.clear();
        throw new IllegalStateException(OUT_OF_MEMORY + ": " + e.getMessage());
      }
    }
  }
}
