package org.hexmorph.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hexmorph.app.files.TextFile;
import org.hexmorph.app.sources.StudyFile;
import org.hexmorph.app.sources.StudyOrder;
import org.hexmorph.search.Method;
import org.hexmorph.search.internal.draft.Draft;
import org.hexmorph.search.internal.draft.KeyReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * What {@code search}, {@code census} and {@code sweep} have in common. Options override the study
 * file.
 */
final class StudyOptions {
  static final String ACROSS =
      "Judge each set under all of A,B,C or LO:HI, or its own value +-D, and go by the worst.";

  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "STUDY.toml",
      description = "A study file; options override it.")
  private @Nullable Path file;

  @Mixin private Scoring scoring;

  @Option(
      names = "--vary",
      paramLabel = "NAME=VALUES",
      order = 11,
      description =
          "Vary a parameter over LO:HI, LO:HI:log, LO:HI:STEP or A,B,C. With a name alone, a sweep finds its own window around one set.")
  private List<String> varied = new ArrayList<>();

  @Option(names = "--across", paramLabel = "NAME=VALUES", order = 12, description = ACROSS)
  private List<String> conditions = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "SOURCE",
      order = 13,
      description = "Known sets: a search refines them, and a sweep runs each. It may be repeated.")
  private List<String> from = new ArrayList<>();

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      order = 14,
      description = "Fix all that is not varied at a preset.")
  private @Nullable String preset;

  @Option(
      names = "--runs",
      paramLabel = "N",
      order = 20,
      description =
          "Simulations over the study's whole life (default for a search without --time or --patience: 20000).")
  private @Nullable String runs;

  @Option(
      names = "--time",
      paramLabel = "SPAN",
      order = 21,
      description = "Stop after 90s, 45m, 8h...")
  private @Nullable String time;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      order = 24,
      description = "Seeds for each new parameter set (default: 1).")
  private @Nullable String repeat;

  @Option(
      names = "--steps",
      paramLabel = "N",
      order = 25,
      description = "Steps of each run (default: the objective's).")
  private @Nullable String steps;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 26,
      description = "The study's seed (default: 1).")
  private @Nullable String seed;

  @Option(
      names = "--breadth",
      paramLabel = "N",
      order = 91,
      description = "Keep about N x 120 runs under way, to feed many cores.")
  private @Nullable String breadth;

  @Option(
      names = "--spark",
      paramLabel = "MASTER-URL",
      order = 92,
      description = "Simulate on a Spark cluster.")
  private @Nullable String spark;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 99,
      description =
          "The study's folder; an existing study is resumed (default: a fresh one in results/runs).")
  private @Nullable Path out;

  @Mixin private Threads threads;

  /**
   * The study file's words, and the options' over them. The command adds those that it alone has.
   */
  StudyOrder order(Method usual, Consumer<KeyReader> own) {
    StudyOrder order = new StudyOrder(usual);
    if (file != null) {
      StudyFile.read(TextFile.read(file, 1), order);
    }
    KeyReader keys =
        scoring
            .keys(Draft.Purpose.STUDY)
            .put("preset", preset)
            .put("repeat", repeat)
            .put("steps", steps)
            .put("seed", seed)
            .put("breadth", breadth)
            .putAll("across", conditions);
    varied.forEach(keys::vary);
    own.accept(keys);

    order.inputs.addAll(scoring.files().values());

    order.spark = spark;
    return order
        .say(keys.draft())
        .from(from)
        .out(out)
        .put("runs", runs)
        .put("time", time)
        .put("threads", threads.typed);
  }
}
