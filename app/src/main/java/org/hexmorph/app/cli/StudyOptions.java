package org.hexmorph.app.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hexmorph.app.files.Budget;
import org.hexmorph.app.files.CellsFile;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.files.StudyFile;
import org.hexmorph.app.files.TextFile;
import org.hexmorph.app.files.UserPath;
import org.hexmorph.app.results.Findings;
import org.hexmorph.app.results.StudySession;
import org.hexmorph.app.sources.GivenSet;
import org.hexmorph.app.sources.Sources;
import org.hexmorph.app.sources.StartFile;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Assignment;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Kernel;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Evaluator;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PlanBuilder;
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

  private static final int CORES_AT_USUAL_BREADTH = 16;
  private static final int CORES_PER_BREADTH = 4;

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
      description = "Vary a parameter over LO:HI, LO:HI:log, LO:HI:STEP or A,B,C.")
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

  @Option(names = "--start", paramLabel = "FILE", order = 15, description = StartFile.HELP)
  private @Nullable Path start;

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

  /** The keys of a study file that options have given, from pairs of a key and its option. */
  static Map<String, String> given(@Nullable String... pairs) {
    Map<String, String> given = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      if (pairs[i + 1] != null) {
        given.put(requireNonNull(pairs[i]), pairs[i + 1]);
      }
    }
    return given;
  }

  /** Runs the study and presents it. The command adds its own keys of the plan and the sitting. */
  void carryOut(
      Method usual,
      Map<String, String> ownPlan,
      Map<String, String> ownSitting,
      ScorerOptions scorer,
      Terminal terminal) {
    // In two steps, so that a long list of sets is let go before the report reads it again.
    Sitting done = sit(usual, ownPlan, ownSitting, scorer, terminal);
    Findings.present(done.folder(), done.workers(), done.secondsLeft(), terminal);
  }

  private record Sitting(Path folder, int workers, double secondsLeft) {}

  private Sitting sit(
      Method usual,
      Map<String, String> ownPlan,
      Map<String, String> ownSitting,
      ScorerOptions scorer,
      Terminal terminal) {
    scorer.open(scoring, spark != null, terminal);
    StudyFile study = file == null ? null : new StudyFile(TextFile.read(file, 1));
    Map<String, String> keys = new HashMap<>(study == null ? Map.of() : study.values);
    keys.putAll(given("runs", runs, "time", time));
    keys.putAll(ownSitting);
    boolean sweeps = usual == Method.SWEEP;
    Budget budget = Budget.of(keys, usual);
    int workers = threads.countOr(keys.get("threads"));
    Sources sources = new Sources(terminal::remark);
    Plan plan =
        Scoring.inFlags(() -> plan(usual, study, ownPlan, sources, scorer, terminal::remark));
    if (!command(usual).equals(command(plan.method()))) {
      throw new InputException(
          "method is %s, so the command is 'hexmorph %s'."
              .formatted(plan.method().label(), command(plan.method())));
    }
    plan.notices().forEach(notice -> terminal.remark(Scoring.inFlags(notice)));
    // In a search, a range only lets the sets move.
    sources.noteReplaced(fixedValues(keys), sweeps ? plan.space().varied().keySet() : Set.of());
    Path asked = out != null || !keys.containsKey("out") ? out : UserPath.of(keys.get("out"));
    try (Evaluator evaluator = scorer.around(Evaluators.open(spark, workers), workers)) {
      evaluator.requireRoomFor(plan.space().largest());
      OutputFolder folder =
          OutputFolder.create(
              asked == null
                  ? null
                  : Files.exists(asked) && asked.endsWith("study.db")
                      ? UserPath.studyFolder(asked)
                      : asked,
              command(usual));
      folder.claim(OutputFolder.REPORT_FILES, OutputFolder.REPORT_FILES, sources.inputs);
      keepStart(plan, folder, sources.inputs);
      List<String> resume = new ArrayList<>(terminal.arguments());
      if (asked == null) {
        resume.addAll(List.of("--out", folder.path().toString()));
      }
      terminal.notice(
          "Study "
              + folder.path()
              + ", on "
              + (spark != null ? spark : workers + " thread(s), kernel " + Kernel.preferred()));
      adviseOnBreadth(plan, folder, workers, terminal);
      if (Files.exists(folder.path().resolve("summary.txt"))
          || Files.exists(folder.path().resolve("runs.csv"))) {
        terminal.remark(
            folder.path() + " also holds the files of a run, which are not this study's.");
      }
      double secondsLeft =
          Scoring.inFlags(
              () ->
                  StudySession.work(
                      plan, folder.path(), budget, evaluator, scorer::trouble, terminal, resume));
      return new Sitting(folder.path(), workers, secondsLeft);
    }
  }

  /** Breadth changes the results, so it cannot follow the machine unasked. */
  private void adviseOnBreadth(Plan plan, OutputFolder folder, int workers, Terminal terminal) {
    if (plan.method() != Method.SWEEP
        && breadth == null
        && "1".equals(plan.settings().get("breadth"))
        && (spark != null || workers > CORES_AT_USUAL_BREADTH)
        && !Files.exists(folder.path().resolve("study.db"))) {
      terminal.remark(
          spark != null
              ? "To keep a cluster busy, begin the study with a --breadth of a quarter of its cores."
              : "To keep more of %d threads busy, begin the study with --breadth %d."
                  .formatted(workers, workers / CORES_PER_BREADTH));
    }
  }

  private static String command(Method method) {
    return method == Method.SWEEP || method == Method.CENSUS ? method.label() : "search";
  }

  private Plan plan(
      Method usual,
      @Nullable StudyFile study,
      Map<String, String> ownPlan,
      Sources sources,
      ScorerOptions scorer,
      Consumer<String> notices) {
    PlanBuilder builder = Plan.builder().method(usual);
    if (study != null && scoring.objective == null) {
      scoring.objective = study.values.get("objective");
    }
    if (usual == Method.CENSUS && scoring.objective == null) {
      scoring.objective = Goal.CENSUS.label();
    }
    List<GivenSet> models = new ArrayList<>();
    for (String source : from.isEmpty() && study != null ? study.from : from) {
      sources.forEach(
          source,
          set -> {
            if (models.isEmpty() || set.study() != null) {
              models.add(set);
            }
            builder.from(
                set.judgedBy(scoring.objective), usual == Method.SWEEP ? set.labels() : Map.of());
          });
    }
    scoring.inherit(models, builder);
    if (usual != Method.SWEEP && preset == null) {
      inheritRanges(models, builder);
    }
    if (study != null) {
      study.putInto(builder);
    }
    given("preset", preset, "repeat", repeat, "steps", steps, "seed", seed, "breadth", breadth)
        .forEach(builder::put);
    ownPlan.forEach(builder::put);
    scoring.putInto(builder);
    Set<Parameter> taken =
        scoring.fixed.stream()
            .map(text -> Parameter.named(Assignment.parse(text).name()))
            .collect(Collectors.toCollection(HashSet::new));
    for (Assignment setting : Lists.transform(varied, Assignment::parse)) {
      if (!taken.add(Parameter.named(setting.name()))) {
        throw new InputException(
            setting.name() + " is given to --vary and again to --set or --vary; give it once.");
      }
    }
    Scoring.putAll(builder, "vary", varied);
    Scoring.putAll(builder, "across", conditions);
    scorer.putInto(builder);
    Path cells = startFile(study, models);
    if (cells != null) {
      sources.inputs.add(cells);
      builder.start(largest -> StartFile.read(cells, largest));
    }
    Plan plan = builder.build();
    Judging.differences(models, plan.settings()).ifPresent(notices);
    return plan;
  }

  /** The user's own, or else the one that the first source starts from. */
  private @Nullable Path startFile(@Nullable StudyFile study, List<GivenSet> models) {
    String named = study == null ? null : study.values.get("startFile");
    return start != null
        ? start
        : named != null ? UserPath.of(named) : models.isEmpty() ? null : models.get(0).start();
  }

  /** Commands that replay a set name this file. */
  private static void keepStart(Plan plan, OutputFolder folder, List<Path> inputs) {
    Body body = plan.trial(plan.space().largest(), 0).start();
    if (body != null
        && !(Files.exists(folder.path().resolve("study.db"))
            && Files.exists(folder.path().resolve(CellsFile.START)))) {
      folder.claim(List.of(CellsFile.START), List.of(CellsFile.START), inputs);
      folder.write(CellsFile.START, CellsFile.of(body));
    }
  }

  private Map<Parameter, Double> fixedValues(Map<String, String> keys) {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    Maps.filterKeys(keys, key -> key.startsWith("set."))
        .forEach(
            (key, value) -> {
              Parameter parameter = Parameter.named(key.substring("set.".length()));
              values.put(parameter, parameter.parse(value));
            });
    values.putAll(scoring.fixedValues());
    return values;
  }

  /** What one earlier search varied beyond the usual six goes on being varied. */
  private static void inheritRanges(List<GivenSet> models, PlanBuilder builder) {
    List<Plan> studies =
        models.stream().map(GivenSet::study).filter(Objects::nonNull).distinct().toList();
    if (studies.size() == 1
        && studies.get(0).method() != Method.SWEEP
        && models.get(0).study() != null) {
      Maps.filterKeys(
              studies.get(0).space().varied(), parameter -> parameter.compareTo(Parameter.RO) > 0)
          .forEach(
              (parameter, domain) -> builder.put("vary." + parameter.label(), domain.toString()));
    }
  }
}
