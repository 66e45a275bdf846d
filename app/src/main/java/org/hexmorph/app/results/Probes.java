package org.hexmorph.app.results;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import com.google.common.hash.Hashing;
import com.google.common.util.concurrent.Futures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hexmorph.app.files.FileErrors;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Evaluator;
import org.hexmorph.search.Version;
import org.hexmorph.search.internal.draft.BodyText;
import org.hexmorph.search.internal.files.OutcomeText;
import org.jspecify.annotations.Nullable;

/**
 * The runs that a sweep makes before it has a plan. They are kept in the study's folder, so a later
 * sitting comes to the same window without making any again.
 */
public final class Probes implements Evaluator {
  private static final String FILE = "study.probes";

  /** A line without it was cut short by a crash. */
  private static final String END = " .";

  private final Evaluator runner;
  private final long maxRuns;
  private final Map<String, Outcome> known = new ConcurrentHashMap<>();
  private final Set<String> asked = new HashSet<>();
  private final Queue<String> unsaved = new ConcurrentLinkedQueue<>();
  private volatile boolean advanced;

  /**
   * @param maxRuns beyond so many, a batch ends in a {@link CancellationException}
   */
  public Probes(Evaluator runner, @Nullable Path folder, long maxRuns) {
    this.runner = runner;
    this.maxRuns = maxRuns;
    if (folder != null && Files.exists(folder.resolve(FILE))) {
      try (Stream<String> lines = Files.lines(folder.resolve(FILE), StandardCharsets.ISO_8859_1)) {
        lines
            .filter(line -> line.matches("trial=\\w+( \\w+=[\\w.-]+)++ \\."))
            .map(line -> OutcomeText.values(line.substring(0, line.length() - END.length())))
            .forEach(
                values -> known.put(values.getOrDefault("trial", ""), OutcomeText.read(values)));
      } catch (IOException e) {
        throw FileErrors.unreadable(folder.resolve(FILE), e);
      }
    }
  }

  /** The runs that the probing has taken so far, in all sittings. */
  public long runs() {
    return asked.stream().filter(known::containsKey).count();
  }

  /** Whether this sitting has made a run. */
  public boolean hasAdvanced() {
    return advanced;
  }

  @Override
  public Future<?> submit(List<Trial> trials, Sink sink) {
    List<String> keys = trials.stream().map(Probes::key).toList();
    List<Integer> fresh = new ArrayList<>();
    boolean whole = true;
    for (int i = 0; i < trials.size(); i++) {
      Outcome outcome = known.get(keys.get(i));
      if (outcome == null && asked.size() >= maxRuns) {
        whole = false;
        continue;
      }
      asked.add(keys.get(i));
      if (outcome == null) {
        fresh.add(i);
      } else {
        sink.accept(i, outcome);
      }
    }
    Future<?> running =
        runner.submit(
            Lists.transform(fresh, trials::get),
            (nth, outcome) -> {
              String key = keys.get(fresh.get(nth));
              unsaved.add("trial=" + key + " " + OutcomeText.of(outcome) + END);
              known.put(key, outcome);
              advanced = true;
              sink.accept(fresh.get(nth), outcome);
            });
    return whole ? running : Futures.lazyTransform(running, Probes::giveUp);
  }

  private static boolean giveUp(@Nullable Object done) {
    throw new CancellationException();
  }

  /** All that decides a run's outcome. */
  private static String key(Trial trial) {
    Experiment experiment = trial.experiment();
    String drawings =
        Stream.of(Drawn.values())
            .map(experiment.drawings()::get)
            .map(cells -> cells == null ? "" : BodyText.of(cells))
            .collect(Collectors.joining("|"));
    return Hashing.murmur3_128()
        .hashUnencodedChars(
            Joiner.on('|')
                .join(
                    Version.number(),
                    trial.parameters(),
                    trial.seed(),
                    trial.steps(),
                    experiment.limits(),
                    drawings))
        .toString();
  }

  /** Adds the new runs to the file. The folder is made only if there are any. */
  public void save(Supplier<Path> folder) {
    List<String> lines = Stream.generate(unsaved::poll).takeWhile(Objects::nonNull).toList();
    if (!lines.isEmpty()) {
      Path file = folder.get().resolve(FILE);
      try {
        Files.writeString(
            file,
            "\n" + String.join("\n", lines),
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
      } catch (IOException e) {
        throw FileErrors.unwritable(file, e);
      }
    }
  }

  @Override
  public void requireRoomFor(Parameters parameters) {
    runner.requireRoomFor(parameters);
  }

  @Override
  public void close() {
    runner.close();
  }
}
