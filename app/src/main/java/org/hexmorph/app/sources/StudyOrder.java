package org.hexmorph.app.sources;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hexmorph.app.files.Budget;
import org.hexmorph.app.files.Durations;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.InputException.StudyKey;
import org.hexmorph.search.Method;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.internal.draft.Draft;
import org.hexmorph.search.internal.sort.Sort;
import org.hexmorph.search.internal.sort.Sorts;
import org.jspecify.annotations.Nullable;

/**
 * All that a study file and the options ask of a study: its plan, its sources, and how long and
 * where to run it.
 */
public final class StudyOrder {
  /** The keys that are no part of the plan. */
  static final List<String> KEYS =
      List.of("runs", "time", "stopAt", "patience", "threads", "out", "from");

  private static final long MAX_RUNS = 1_000_000_000_000L;

  /** That of the command, which a method or aims may narrow. */
  public final Sort sort;

  public Draft draft;
  public List<String> from = List.of();
  public @Nullable Path out;
  public @Nullable String spark;
  public int threads = threads(null);

  /** The files that it names, which no output may replace. */
  public final List<Path> inputs = new ArrayList<>();

  /** For each key of a study file that is still in force, what adds its line to a sentence. */
  final Map<StudyKey, Function<String, InputException>> lines = new LinkedHashMap<>();

  private long runs = Budget.UNLIMITED.runs();
  private double seconds = Budget.UNLIMITED.seconds();
  private double stopAt = Budget.UNLIMITED.stopAt();
  private long patience = Budget.UNLIMITED.patience();

  public StudyOrder(Method usual) {
    sort = Sorts.of(usual);
    draft = sort.usual();
    draft.method = usual;
  }

  /** Lays later words over the earlier ones. */
  public StudyOrder say(Draft later) {
    draft = later.over(draft);
    later.keys.forEach(this::forget);
    return this;
  }

  /** Later sources replace the earlier ones, unless there are none. */
  public StudyOrder from(List<String> sources) {
    if (!sources.isEmpty()) {
      from = sources;
      forget(new StudyKey("from"));
    }
    return this;
  }

  private void forget(
      StudyKey replaced) { // A condition of shifts leaves a value or a range in force.
    lines
        .keySet()
        .removeIf(
            key ->
                isSame(key, replaced)
                    && (key.table().equals("across") || !replaced.table().equals("across")));
  }

  /**
   * A complaint about the whole plan, with a file and a line if it is about one of a study file's
   * keys.
   */
  public InputException locate(InputException complaint) {
    return complaint
        .key()
        .flatMap(
            about ->
                lines.keySet().stream()
                    .filter(key -> isSame(key, about))
                    .min(Comparator.comparing(key -> !key.name().equals(about.name()))))
        .map(lines::get)
        .map(line -> line.apply(complaint.sentence()))
        .orElse(complaint);
  }

  /** A name is the same in whichever table it stands. */
  private static boolean isSame(StudyKey one, StudyKey other) {
    return one.name().equalsIgnoreCase(other.name())
        && one.table().isEmpty() == other.table().isEmpty();
  }

  public StudyOrder out(@Nullable Path folder) {
    out = folder == null ? out : folder;
    return this;
  }

  /**
   * Reads one of its own keys, unless the value is null. A later value overrides an earlier one.
   */
  public StudyOrder put(String key, @Nullable String text) {
    if (text != null) {
      switch (key) {
        case "runs" -> runs = Decimals.whole("--runs", text, 1, MAX_RUNS);
        case "time" -> seconds = Durations.seconds("--time", text);
        case "stopAt" -> stopAt = sort.stopAt(text);
        case "patience" -> patience = sort.patience(text);
        case "threads" -> threads = threads(text);
        default -> throw new IllegalArgumentException(key);
      }
    }
    return this;
  }

  public Budget budget() {
    return new Budget(runs, seconds, stopAt, patience);
  }

  /** Null stands for every core. */
  public static int threads(@Nullable String text) {
    return text == null
        ? Math.min(PoolEvaluator.MAX_THREADS, Runtime.getRuntime().availableProcessors())
        : (int) Decimals.whole("--threads", text, 1, PoolEvaluator.MAX_THREADS);
  }
}
