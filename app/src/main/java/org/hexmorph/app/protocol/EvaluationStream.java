package org.hexmorph.app.protocol;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hexmorph.app.files.Columns;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Recording;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Objective;
import org.hexmorph.search.PoolEvaluator;

/** Answers requests for runs in the order asked, while those that are waiting run in parallel. */
public final class EvaluationStream {
  /** Enough to keep the threads busy behind one long run. It also bounds the memory. */
  private static final int WAITING_PER_THREAD = 32;

  /** Requests with frames or drawings can be large, so each takes the room of many. */
  private static final int ROOM_OF_A_LARGE_ONE = WAITING_PER_THREAD / 2;

  /** A request, completed, and what judges its run. */
  public record Asked(Trial trial, Objective objective) {}

  private record Line(Columns columns, Recording.Captures captures) {}

  /** A request's id and what will be said of it, or nothing after the last. */
  private record Answer(JsonElement id, CompletableFuture<Optional<Line>> line, int room) {}

  private final JsonLines lines;
  private final Function<Request, Asked> rules;
  private final int threads;
  private final BlockingQueue<Answer> answers = new LinkedBlockingQueue<>();
  private final Semaphore room;

  public EvaluationStream(JsonLines lines, Function<Request, Asked> rules, int threads) {
    this.lines = lines;
    this.rules = rules;
    this.threads = threads;
    room = new Semaphore(WAITING_PER_THREAD * threads);
  }

  /** Returns when the input has ended, and all of it is answered. */
  public void serve() throws IOException, InterruptedException {
    try (PoolEvaluator pool = new PoolEvaluator(threads)) {
      Thread reader = new Thread(() -> readAll(pool), "requests");
      reader.setDaemon(true);
      reader.start();
      for (Answer next = answers.take(); next.line.join().isPresent(); next = answers.take()) {
        Line line = next.line.join().orElseThrow();
        line.columns.row.add("id", next.id);
        lines.write(line.columns, line.captures);
        room.release(next.room);
      }
    } catch (CompletionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IOException(e.getCause());
    }
  }

  private void readAll(PoolEvaluator pool) {
    CompletableFuture<Optional<Line>> end = new CompletableFuture<>();
    try {
      for (boolean more = true; more; ) {
        more = readOne(pool);
      }
      end.complete(Optional.empty());
    } catch (IOException | RuntimeException | Error e) {
      end.completeExceptionally(e);
    }
    answers.add(new Answer(JsonNull.INSTANCE, end, 0));
  }

  private boolean readOne(PoolEvaluator pool) throws IOException {
    JsonElement id = JsonNull.INSTANCE;
    try {
      Optional<JsonObject> line = lines.read();
      if (line.isEmpty()) {
        return false;
      }
      id = Objects.requireNonNullElse(line.get().get("id"), id);
      Request request = Request.of(line.get());
      Asked asked = rules.apply(request);
      pool.requireRoomFor(asked.trial.parameters());
      enqueue(
          id,
          request.frames().isEmpty() && request.drawn().isEmpty() ? 1 : ROOM_OF_A_LARGE_ONE,
          () -> pool.supply(() -> describe(asked, pool.runHere(asked.trial))));
    } catch (InputException | OutOfMemoryError e) {
      enqueue(id, 1, () -> CompletableFuture.failedFuture(e));
    }
    return true;
  }

  private void enqueue(JsonElement id, int needed, Supplier<CompletableFuture<Line>> start) {
    room.acquireUninterruptibly(needed);
    answers.add(
        new Answer(
            id,
            start.get().exceptionally(EvaluationStream::refusal).thenApply(Optional::of),
            needed));
  }

  private static Line refusal(Throwable failure) {
    Throwable cause =
        Throwables.getRootCause(failure) instanceof OutOfMemoryError memory
            ? memory
            : failure instanceof CompletionException ? requireNonNull(failure.getCause()) : failure;
    if (cause instanceof InputException || cause instanceof OutOfMemoryError) {
      return new Line(
          opened()
              .text(
                  "error",
                  cause instanceof InputException mistake
                      ? Request.inKeys(mistake).sentence()
                      : "Out of memory; ask for fewer frames, or raise -Xmx in JAVA_OPTS."),
          Recording.Captures.NONE);
    }
    throw new CompletionException(cause);
  }

  private static Line describe(Asked asked, Outcome outcome) {
    Columns columns =
        opened()
            .whole("seed", asked.trial.seed())
            .score(outcome, asked.objective)
            .measures(outcome, asked.trial.parameters());
    Recording.Captures captures = outcome.captures();
    return new Line(
        captures.last() == null && captures.steps().isEmpty()
            ? columns
            : columns.whole("size", asked.trial.parameters().size()),
        captures);
  }

  /** The id comes first. */
  private static Columns opened() {
    return new Columns().text("id", "");
  }
}
