package org.hexmorph.cluster;

import com.google.common.collect.Lists;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.ShutdownHookManager;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Simulation;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Evaluator;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** Runs each batch as one Spark job. Spark repeats a lost task, which gives the same outcomes. */
public final class SparkEvaluator implements Evaluator {
  /** Several tasks for each core even out their costs; a cap keeps results coming in steadily. */
  private static final int TASKS_PER_CORE = 4;

  private static final int MAX_TRIALS_PER_TASK = 128;

  private static final long SPARKS_OWN_BYTES = 300L << 20;

  /** What is assumed until the executors have said how many cores they have. */
  private static final int UNKNOWN_CORES = 128;

  private static final int SECONDS_TO_SAVE = 3;

  private final JavaSparkContext spark;
  private final Set<Class<?>> shipped = ConcurrentHashMap.newKeySet();
  private final CountDownLatch closed = new CountDownLatch(1);

  /**
   * Connects to a master, such as {@code spark://host:7077}.
   *
   * @throws InputException if it cannot be reached
   */
  public SparkEvaluator(String master) {
    spark = SparkConnection.open(master);
    // On a signal Spark would fail the open jobs, before the search has saved their finished runs.
    ShutdownHookManager.addShutdownHook(
        ShutdownHookManager.DEFAULT_SHUTDOWN_PRIORITY(),
        () -> {
          boolean unused =
              Uninterruptibles.awaitUninterruptibly(closed, SECONDS_TO_SAVE, TimeUnit.SECONDS);
          return BoxedUnit.UNIT;
        });
  }

  /** The tasks that can run at once. Spark's default parallelism is whatever a site has set. */
  private int cores() {
    return spark
        .sc()
        .maxNumConcurrentTasks(spark.sc().resourceProfileManager().defaultResourceProfile());
  }

  private boolean hasExecutors() {
    return spark.isLocal() || !spark.sc().getExecutorIds().isEmpty();
  }

  @Override
  public Optional<String> hindrance() {
    return hasExecutors()
        ? Optional.empty()
        : Optional.of(
            "Spark has given no executor yet; a worker needs a free core, and as much free memory as spark.executor.memory.");
  }

  @Override
  public void requireRoomFor(Parameters parameters) {
    boolean local = spark.isLocal();
    long heap =
        local
            ? Runtime.getRuntime().maxMemory()
            : spark
                    .getConf()
                    .getSizeAsMb("spark.executor.memory", spark.sc().executorMemory() + "m")
                << 20;
    int executors = Math.max(1, spark.sc().getExecutorMemoryStatus().size() - 1);
    int cores =
        local
            ? cores()
            : spark.getConf().getInt("spark.executor.cores", Math.max(1, cores() / executors));
    long needed = cores * Simulation.bytesNeeded(parameters) + SPARKS_OWN_BYTES;
    if (needed > heap) {
      throw new InputException(
          "size %s on %s core(s) needs about %s MB, but an executor has %s MB; raise %s in JAVA_OPTS."
              .formatted(
                  parameters.size(),
                  cores,
                  needed >> 20,
                  heap >> 20,
                  local ? "-Xmx" : "-Dspark.executor.memory"));
    }
  }

  private static String cause(Throwable failure) {
    return String.valueOf(failure.getMessage())
            .matches("(?s).*(OutOfMemory|" + Chunk.OUT_OF_MEMORY + ").*")
        ? Chunk.OUT_OF_MEMORY + ", so raise spark.executor.memory"
        : SparkConnection.firstLine(failure);
  }

  @Override
  public Future<?> submit(List<Trial> trials, Sink sink) {
    if (trials.isEmpty()) {
      return CompletableFuture.completedFuture(true);
    }
    // An objective's rule for giving up is code, and may lie in any jar.
    trials.stream()
        .flatMap(trial -> Stream.ofNullable(trial.experiment().limits().failure()))
        .filter(rule -> !spark.isLocal() && shipped.add(rule.getClass()))
        .forEach(rule -> spark.addJar(SparkConnection.jarOf(rule.getClass())));
    int cores = hasExecutors() ? Math.max(1, cores()) : UNKNOWN_CORES;
    int size = Math.max(1, Math.min(MAX_TRIALS_PER_TASK, trials.size() / (TASKS_PER_CORE * cores)));
    List<Chunk> chunks = new ArrayList<>();
    for (List<Trial> part : Lists.partition(trials, size)) {
      chunks.add(new Chunk(chunks.size() * size, List.copyOf(part)));
    }
    List<Object> partitions = IntStream.range(0, chunks.size()).mapToObj(i -> (Object) i).toList();
    SimpleFutureAction<Boolean> job =
        spark
            .sc()
            .submitJob(
                spark.parallelize(chunks, chunks.size()).rdd(),
                new Chunk.Work(),
                CollectionConverters.asScala(partitions).toSeq(),
                (partition, outcomes) -> {
                  for (int i = 0; i < outcomes.length; i++) {
                    sink.accept(chunks.get((Integer) partition).first() + i, outcomes[i]);
                  }
                  return BoxedUnit.UNIT;
                },
                () -> true);
    return asFuture(job);
  }

  private static Future<?> asFuture(SimpleFutureAction<Boolean> job) {
    CompletableFuture<Boolean> ended =
        new CompletableFuture<>() {
          @Override
          public boolean cancel(boolean interrupt) {
            if (!job.isCompleted()) {
              job.cancel();
            }
            return super.cancel(interrupt);
          }
        };
    job.onComplete(
        result ->
            result.isSuccess()
                ? ended.complete(true)
                : ended.completeExceptionally(
                    new InputException(
                        "Spark gave up ("
                            + cause(result.failed().get())
                            + SparkConnection.logAdvice()
                            + "); the study is saved, and the same command resumes it.")),
        ExecutionContext.global());
    return ended;
  }

  @Override
  public void close() {
    closed.countDown();
    spark.stop();
  }
}
