package org.hexmorph.app.protocol;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Throwables;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hexmorph.app.files.ResultColumns;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Evaluator;
import org.hexmorph.search.Objective;
import org.hexmorph.search.PoolEvaluator;

/** Answers requests for runs in the order asked, while those that are waiting run in parallel. */
public final class EvaluationStream {
  /** Enough to keep the threads busy behind one long run. It also bounds the memory. */
  private static final int WAITING_PER_THREAD = 32;

  /** Requests with frames or a start can be large, so each takes the room of many. */
  private static final int ROOM_OF_A_LARGE_ONE = WAITING_PER_THREAD / 2;

  /** How a set is completed and judged. */
  public interface Rules {
    Parameters parameters(Map<Parameter, Double> given);

    int steps();

    Objective objective(Parameters set);
  }

  /** The entries of an answer, or none after the last. */
  private record Answer(CompletableFuture<List<String>> entries, int room) {}

  private final JsonLines lines;
  private final Rules rules;
  private final boolean withCells;
  private final int threads;
  private final BlockingQueue<Answer> answers = new LinkedBlockingQueue<>();
  private final Semaphore room;

  public EvaluationStream(JsonLines lines, Rules rules, boolean withCells, int threads) {
    this.lines = lines;
    this.rules = rules;
    this.withCells = withCells;
    this.threads = threads;
    room = new Semaphore(WAITING_PER_THREAD * threads);
  }

  /** Returns when the input has ended, and all of it is answered. */
  public void serve() throws IOException, InterruptedException {
    try (Workers workers = new Workers(threads);
        PoolEvaluator sizes = new PoolEvaluator(threads)) {
      Thread reader = new Thread(() -> readAll(workers, sizes), "requests");
      reader.setDaemon(true);
      reader.start();
      for (Answer next = answers.take(); !next.entries.join().isEmpty(); next = answers.take()) {
        lines.write(next.entries.join());
        room.release(next.room);
      }
    } catch (CompletionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IOException(e.getCause());
    }
  }

  private void readAll(Workers workers, Evaluator sizes) {
    CompletableFuture<List<String>> end = new CompletableFuture<>();
    try {
      for (boolean more = true; more; ) {
        more = readOne(workers, sizes);
      }
      end.complete(List.of());
    } catch (IOException | RuntimeException | Error e) {
      end.completeExceptionally(e);
    }
    answers.add(new Answer(end, 0));
  }

  private boolean readOne(Workers workers, Evaluator sizes) throws IOException {
    JsonElement id = JsonNull.INSTANCE;
    try {
      Optional<JsonObject> line = lines.read();
      if (line.isEmpty()) {
        return false;
      }
      id = Objects.requireNonNullElse(line.get().get("id"), id);
      Request request = Request.of(line.get());
      Trial trial = request.trial(rules.parameters(request.values()), rules.steps());
      sizes.requireRoomFor(trial.parameters());
      Objective objective = rules.objective(trial.parameters());
      Optional<List<Integer>> frames = request.frames();
      enqueue(
          id,
          frames.isPresent() || trial.start() != null ? ROOM_OF_A_LARGE_ONE : 1,
          () ->
              workers.submit(
                  trial,
                  Set.copyOf(frames.orElse(List.of())),
                  () -> false,
                  run -> describe(trial, run, objective, frames)));
    } catch (InputException e) {
      enqueue(id, 1, () -> CompletableFuture.failedFuture(e));
    }
    return true;
  }

  private void enqueue(
      JsonElement id, int needed, Supplier<CompletableFuture<List<String>>> start) {
    room.acquireUninterruptibly(needed);
    answers.add(
        new Answer(
            start
                .get()
                .exceptionally(EvaluationStream::refusal)
                .thenApply(
                    entries -> Stream.concat(Stream.of("\"id\":" + id), entries.stream()).toList()),
            needed));
  }

  private static List<String> refusal(Throwable failure) {
    Throwable cause =
        failure instanceof CompletionException ? requireNonNull(failure.getCause()) : failure;
    if (cause instanceof InputException) {
      return List.of("\"error\":" + new JsonPrimitive(String.valueOf(cause.getMessage())));
    }
    throw new CompletionException(cause);
  }

  private List<String> describe(
      Trial trial, Workers.Run run, Objective objective, Optional<List<Integer>> frames) {
    List<String> entries = new ArrayList<>(List.of("\"seed\":" + trial.seed()));
    entries.addAll(JsonLines.entries(ResultColumns.of(run.outcome(), objective)));
    if (withCells || frames.isPresent()) {
      entries.add("\"size\":" + trial.parameters().size());
    }
    if (withCells) {
      entries.add("\"cells\":" + JsonLines.cells(run.last()));
    }
    // A run ends early only when its body has died.
    frames.ifPresent(
        steps ->
            entries.add(
                steps.stream()
                    .map(step -> JsonLines.cells(run.frames().getOrDefault(step, run.last())))
                    .collect(joining(",", "\"frames\":[", "]"))));
    return entries;
  }
}
