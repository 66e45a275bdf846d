package org.hexmorph.app.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Kernel;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Evaluator;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PlanBuilder;
import org.hexmorph.search.Sort;
import org.hexmorph.search.internal.plan.Checks;
import org.hexmorph.search.internal.plan.Quantity;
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
    sit(usual, ownPlan, ownSitting, scorer, terminal)
        .ifPresent(
            done -> Findings.present(done.folder(), done.workers(), done.secondsLeft(), terminal));
  }

  private record Sitting(Path folder, int workers, double secondsLeft) {}

  /** Empty if it ended before the study had a plan. */
  private Optional<Sitting> sit(
      Method usual,
      Map<String, String> ownPlan,
      Map<String, String> ownSitting,
      ScorerOptions scorer,
      Terminal terminal) {
    scorer.open(scoring, terminal);
    StudyFile study = file == null ? null : new StudyFile(TextFile.read(file, 1));
    Map<String, String> keys = new HashMap<>(study == null ? Map.of() : study.values);
    keys.putAll(given("runs", runs, "time", time));
    keys.putAll(ownSitting);
    Sort sort = usual.sort(false);
    Budget whole = Budget.of(keys, sort);
    int workers = threads.countOr(keys.get("threads"));
    StudyFolder place =
        new StudyFolder(
            out != null || !keys.containsKey("out") ? out : UserPath.of(keys.get("out")),
            sort.command());
    List<String> named = from.isEmpty() && study != null ? study.from : from;
    Optional<String> base = Optional.ofNullable(preset != null ? preset : keys.get("preset"));
    Settings formula = scoring.formula().over(study == null ? Settings.NONE : study.formula);
    Sources sources;
    Plan plan;
    Budget budget = whole;
    try {
      sources =
          scoring.sources(
              named,
              formula,
              base.map(name -> Preset.named(name).settings()).orElse(Settings.NONE),
              terminal::remark);
      PlanBuilder builder = gather(usual, study, named, ownPlan, sources, scorer, terminal);
      if (sort.isExhaustive()) {
        Optional<Budget> left =
            new Surroundings(
                    Lists.transform(
                        openRanges(), name -> Parameter.named(name, builder.ownParameters())),
                    ownPlan.get("points"),
                    repeat != null || keys.containsKey("repeat"))
                .complete(builder, whole, place, workers, terminal);
        if (left.isEmpty()) {
          return Optional.empty();
        }
        budget = left.get();
      }
      plan = builder.build();
    } catch (InputException e) {
      throw study == null ? e : study.locate(e);
    }
    plan.notices().forEach(terminal::remark);
    // In a search, a range only lets the sets move, and a window is meant to.
    sources.noteReplaced(
        scoring
            .fixedValues(plan.parameters())
            .over(Settings.read(study == null ? List.of() : study.fixed(), plan.parameters())),
        sort.isExhaustive() && openRanges().isEmpty() ? plan.space().varied().keySet() : Set.of());
    if (sort.isExhaustive()) {
      Checks.requireAnyPoint(plan); // Before its folder is made.
    }
    try (Evaluator evaluator = scorer.around(Evaluators.open(spark, workers), plan)) {
      evaluator.requireRoomFor(plan.largest());
      OutputFolder folder = place.get();
      folder.claim(OutputFolder.REPORT_FILES, OutputFolder.REPORT_FILES, sources.inputs);
      List<String> drawings = List.copyOf(CellsFile.lackingIn(folder, plan.experiment()).keySet());
      folder.claim(drawings, drawings, sources.inputs);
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
          StudySession.work(
              plan,
              folder.path(),
              budget,
              evaluator,
              scorer::trouble,
              terminal,
              place.resuming(terminal));
      return Optional.of(new Sitting(folder.path(), workers, secondsLeft));
    }
  }

  /** Breadth changes the results, so it cannot follow the machine unasked. */
  private void adviseOnBreadth(Plan plan, OutputFolder folder, int workers, Terminal terminal) {
    if (!plan.sort().isExhaustive()
        && breadth == null
        && plan.get(Quantity.BREADTH) == 1
        && (spark != null || workers > CORES_AT_USUAL_BREADTH)
        && !Files.exists(folder.path().resolve("study.db"))) {
      terminal.remark(
          spark != null
              ? "To keep a cluster busy, begin the study with a --breadth of a quarter of its cores."
              : "To keep more of %d threads busy, begin the study with --breadth %d."
                  .formatted(workers, workers / CORES_PER_BREADTH));
    }
  }

  private PlanBuilder gather(
      Method usual,
      @Nullable StudyFile study,
      List<String> named,
      Map<String, String> ownPlan,
      Sources sources,
      ScorerOptions scorer,
      Terminal terminal) {
    Sort sort = usual.sort(false);
    PlanBuilder builder = Plan.builder().method(usual);
    Map<String, String> keys = study == null ? Map.of() : study.values;
    scoring.objective =
        scoring.objective != null
            ? scoring.objective
            : keys.getOrDefault("objective", sort.ownGoal().map(Goal::label).orElse(null));
    scoring.start =
        scoring.start != null || !keys.containsKey("startFile")
            ? scoring.start
            : UserPath.of(keys.get("startFile"));
    scoring.walls =
        scoring.walls != null || !keys.containsKey("wallsFile")
            ? scoring.walls
            : UserPath.of(keys.get("wallsFile"));
    sources.inputs.addAll(scoring.files());
    List<String> open = openRanges();
    if (!open.isEmpty() && !sort.isExhaustive()) {
      throw new InputException(
          "--vary "
              + open.get(0)
              + " needs a range, such as "
              + open.get(0)
              + "=LO:HI; only a sweep finds its own.");
    }
    List<GivenSet> models =
        addSets(
            named.isEmpty() && !open.isEmpty()
                ? List.of(Preset.named(Objects.requireNonNullElse(preset, "reference")).label())
                : named,
            sources,
            builder,
            sort);
    if (study != null) {
      study.putInto(builder);
    }
    given("preset", preset, "repeat", repeat, "steps", steps, "seed", seed, "breadth", breadth)
        .forEach(builder::put);
    Maps.filterKeys(ownPlan, key -> open.isEmpty() || !key.equals("points")).forEach(builder::put);
    scoring.putInto(builder);
    List<Parameter> own = builder.ownParameters();
    if (study != null) {
      study.checkNames(own);
    }
    Set<Parameter> taken = new HashSet<>(scoring.fixedValues(own).stated());
    for (String range : varied) {
      Parameter parameter = Parameter.named(range.replaceFirst("(?s)=.*", ""), own);
      if (!taken.add(parameter)) {
        throw new InputException(
            parameter + " is given to --vary and again to --set or --vary; give it once.");
      }
    }
    Scoring.putAll(builder, "vary", varied.stream().filter(range -> range.contains("=")).toList());
    Scoring.putAll(builder, "across", conditions);
    scorer.putInto(builder);
    scoring.draw(builder, models, terminal::remark);
    Plan draft = builder.buildUnchecked();
    if (!sort.command().equals(draft.sort().command())) {
      throw new InputException(
          "method is %s, so the command is 'hexmorph %s'."
              .formatted(draft.method().label(), draft.sort().command()));
    }
    Judging.differences(models, draft, draft.experiment()).ifPresent(terminal::remark);
    return builder;
  }

  private List<String> openRanges() {
    return varied.stream().filter(range -> !range.contains("=")).toList();
  }

  /**
   * Streams the sources' sets into a plan, with their judging. A list may be long, so it returns
   * only the first set of each source.
   */
  private List<GivenSet> addSets(
      List<String> named, Sources sources, PlanBuilder builder, Sort sort) {
    Optional<Plan> study = Sources.firstStudy(named);
    List<GivenSet> models = new ArrayList<>();
    List<Optional<Goal>> goal = new ArrayList<>();
    for (String source : named) {
      int earlier = models.size();
      sources.forEach(
          source,
          set -> {
            if (goal.isEmpty()) {
              goal.add(scoring.goal(study, set));
              scoring.inherit(study, goal.get(0), builder);
            }
            if (models.size() == earlier) {
              models.add(set);
            }
            builder.from(
                scoring.stated(set, goal.get(0)), sort.isExhaustive() ? set.labels() : Map.of());
          });
    }
    if (!sort.isExhaustive() && preset == null) {
      inheritRanges(models, builder);
    }
    return models;
  }

  /** What one earlier search varied beyond the usual six goes on being varied. */
  private void inheritRanges(List<GivenSet> models, PlanBuilder builder) {
    List<Plan> studies = models.stream().map(GivenSet::study).filter(Objects::nonNull).toList();
    if (studies.stream().map(Plan::settings).distinct().count() == 1
        && !studies.get(0).sort().isExhaustive()
        && models.get(0).study() != null) {
      Maps.filterKeys(
              studies.get(0).space().varied(),
              parameter ->
                  parameter.compareTo(Parameter.RO) > 0
                      && (parameter.group() != Parameter.Group.OWN
                          || scoring
                              .formula()
                              .over(models.get(0).stated())
                              .own()
                              .contains(parameter)))
          .forEach(
              (parameter, domain) -> builder.put("vary." + parameter.label(), domain.toString()));
    }
  }
}
