package org.hexmorph.app.protocol;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.collect.MapMaker;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.hexmorph.app.files.Columns;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Objective;
import org.jspecify.annotations.Nullable;

/**
 * The program at the other end of stdin and stdout, as an objective. Each run goes out as a line,
 * and reaches the search only when its score has come back. Answers are read on a thread of their
 * own, so neither side can block the other.
 */
public final class Scorer implements Objective {
  private record Verdict(double score, boolean success) {}

  private record Question(Outcome outcome, Consumer<Outcome> onAnswer) {}

  private final JsonLines lines;
  private final double patienceSeconds;
  private final Map<Outcome, Verdict> verdicts = new MapMaker().weakKeys().makeMap();
  private final ConcurrentNavigableMap<Long, Question> open = new ConcurrentSkipListMap<>();
  private final AtomicLong asked = new AtomicLong();
  private final AtomicReference<@Nullable String> trouble = new AtomicReference<>();

  /** When it last answered, or last had nothing to answer. */
  private volatile long heardAt;

  public Scorer(JsonLines lines, double patienceSeconds) {
    this.lines = lines;
    this.patienceSeconds = patienceSeconds;
  }

  @Override
  public double score(Outcome outcome) {
    return requireNonNull(verdicts.get(outcome)).score;
  }

  @Override
  public boolean succeeds(Outcome outcome) {
    return requireNonNull(verdicts.get(outcome)).success;
  }

  /** Why the study cannot go on, if it cannot. */
  public Optional<String> trouble() {
    Map.Entry<Long, Question> oldest = open.firstEntry();
    if (oldest != null && System.nanoTime() - heardAt > patienceSeconds * 1e9) {
      fail(
          "The scorer has not answered run %s for %s seconds; it must flush its answers, or needs a longer --scorer-timeout"
              .formatted(oldest.getKey(), Decimals.rounded(patienceSeconds)));
    }
    return Optional.ofNullable(trouble.get());
  }

  /** Starts to take answers. */
  void listen() {
    Thread reader = new Thread(this::readAnswers, "scorer");
    reader.setDaemon(true);
    reader.start();
  }

  /** Sends a run out. Its score may never come. */
  void ask(Trial trial, Outcome outcome, Consumer<Outcome> onAnswer) {
    long run = asked.incrementAndGet();
    Parameters set = trial.parameters();
    Columns columns =
        new Columns()
            .whole("run", run)
            .whole("seed", trial.seed())
            .parameters(set.all().stream().filter(set::has).toList(), set)
            .measures(outcome, set);
    Question question = new Question(outcome.withoutCaptures(), onAnswer);
    if (open.isEmpty()) {
      heardAt = System.nanoTime();
    }
    open.put(run, question);
    try {
      lines.write(columns, outcome.captures());
    } catch (IOException | RuntimeException e) {
      fail("The scorer has stopped reading");
    }
  }

  private void readAnswers() {
    try {
      for (Optional<JsonObject> answer = lines.read(); answer.isPresent(); answer = lines.read()) {
        take(answer.get());
      }
      fail("The scorer has stopped answering, and closed its output");
    } catch (IOException | InputException e) {
      String cause = String.valueOf(e.getMessage());
      fail(
          "The scorer's answer cannot be used: "
              + Character.toLowerCase(cause.charAt(0))
              + CharMatcher.is('.').trimTrailingFrom(cause.substring(1)));
    }
  }

  private void take(JsonObject answer) {
    double run = number(answer.get("run"));
    Question question = run == Math.rint(run) ? open.get((long) run) : null;
    if (question == null) {
      throw new InputException(
          InputException.quote(answer.toString()) + " names no run that awaits its score");
    }
    double score = number(answer.get("score"));
    JsonElement passed = Objects.requireNonNullElse(answer.get("success"), JsonNull.INSTANCE);
    double success = passed.isJsonNull() ? (score >= 0.5 ? 1 : 0) : number(passed);
    if (!(score >= 0 && score <= 1)) {
      throw refusal("score", answer, "a number from 0 to 1");
    }
    if (success != 0 && success != 1) {
      throw refusal("success", answer, "true or false");
    }
    verdicts.put(question.outcome, new Verdict(score, success == 1));
    heardAt = System.nanoTime();
    open.remove((long) run);
    question.onAnswer.accept(question.outcome);
  }

  private static InputException refusal(String key, JsonObject answer, String allowed) {
    JsonElement value = answer.get(key);
    return new InputException(
        "the %s of run %s is %s, but must be %s"
            .formatted(
                key,
                answer.get("run"),
                value == null
                    ? "missing"
                    : InputException.quote(
                        value.isJsonPrimitive() ? value.getAsString() : value.toString()),
                allowed));
  }

  /** NaN for whatever is no number, and no truth either. */
  private static double number(@Nullable JsonElement value) {
    if (value instanceof JsonPrimitive primitive && !primitive.isString()) {
      return primitive.isNumber() ? primitive.getAsDouble() : primitive.getAsBoolean() ? 1 : 0;
    }
    return Double.NaN;
  }

  private void fail(String cause) {
    trouble.compareAndSet(null, cause);
  }
}
