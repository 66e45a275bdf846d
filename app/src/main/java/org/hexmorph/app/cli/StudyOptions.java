package org.hexmorph.app.cli;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hexmorph.app.files.Budget;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.files.StudyFile;
import org.hexmorph.app.files.TextFile;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Assignment;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Kernel;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Evaluator;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PlanBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code search} and {@code sweep} have in common. Options override the study file. */
final class StudyOptions {
  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "STUDY.toml",
      description = "A study file; options override it.")
  private @Nullable Path file;

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      order = 1,
      description = "What to score; see below (default: limbs).")
  private @Nullable String objective;

  @Option(names = "--set", paramLabel = "NAME=VALUE", order = 10, description = "Fix a parameter.")
  private List<String> fixed = new ArrayList<>();

  @Option(
      names = "--vary",
      paramLabel = "NAME=VALUES",
      order = 11,
      description = "Vary a parameter over LO:HI, LO:HI:STEP or A,B,C.")
  private List<String> varied = new ArrayList<>();

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      order = 12,
      description = "Fix all that is not varied at one of the paper's settings.")
  private @Nullable String preset;

  @Option(
      names = "--target",
      paramLabel = "MEASURE=AIM",
      order = 13,
      description = "Aim at a value, LO:HI, LO: or :HI.")
  private List<String> targets = new ArrayList<>();

  @Option(
      names = "--runs",
      paramLabel = "N",
      order = 20,
      description =
          "Simulations over the study's whole life (default for a search without --time: 20000).")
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
      order = 22,
      description = "Seeds for each new parameter set (default: 1).")
  private @Nullable String repeat;

  @Option(
      names = "--steps",
      paramLabel = "N",
      order = 23,
      description = "Steps of each run (default: the objective's).")
  private @Nullable String steps;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 24,
      description = "The study's seed (default: 1).")
  private @Nullable String seed;

  @Option(
      names = "--breadth",
      paramLabel = "N",
      order = 91,
      description = "Make batches of at least N x 128 runs, to feed many cores.")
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

  /** Runs the study and presents it. The command adds its own options to the plan. */
  void carryOut(Method usual, Consumer<PlanBuilder> ownOptions, Terminal terminal) {
    PlanBuilder builder = Plan.builder().put("method", usual.label());
    Map<String, String> fromFile =
        file == null ? Map.of() : StudyFile.parse(TextFile.read(file, 1), builder);
    override(builder);
    ownOptions.accept(builder);
    Plan plan = builder.build();
    boolean sweeps = plan.method() == Method.SWEEP;
    if (sweeps != (usual == Method.SWEEP)) {
      throw new InputException(
          "method is "
              + plan.method().label()
              + ", so the command is 'hexmorph "
              + (sweeps ? "sweep" : "search")
              + "'.");
    }
    Budget budget =
        Budget.of(
            runs != null ? runs : fromFile.get("runs"),
            time != null ? time : fromFile.get("time"),
            plan);
    int workers = threads.countOr(fromFile.get("threads"));
    Path asked = out != null || !fromFile.containsKey("out") ? out : Path.of(fromFile.get("out"));

    OutputFolder folder;
    try (Evaluator evaluator = Evaluators.open(spark, workers)) {
      evaluator.requireRoomFor(plan.space().largest());
      folder = OutputFolder.create(asked, sweeps ? "sweep" : "search");
      List<String> resume = new ArrayList<>(terminal.arguments());
      if (asked == null) {
        resume.addAll(List.of("--out", folder.path().toString()));
      }
      terminal.notice(
          "Study "
              + folder.path()
              + ", on "
              + (spark != null ? spark : workers + " thread(s), kernel " + Kernel.preferred()));
      StudySession.work(plan, folder, budget, evaluator, terminal, resume);
    }
    Findings.present(folder, workers, terminal);
  }

  private void override(PlanBuilder plan) {
    put(plan, "objective", objective);
    put(plan, "preset", preset);
    put(plan, "repeat", repeat);
    put(plan, "steps", steps);
    put(plan, "seed", seed);
    put(plan, "breadth", breadth);
    Set<Parameter> set = EnumSet.noneOf(Parameter.class);
    for (Assignment setting : Lists.transform(fixed, Assignment::parse)) {
      plan.put("set." + setting.name(), setting.value());
      set.add(Parameter.named(setting.name()));
    }
    for (Assignment setting : Lists.transform(varied, Assignment::parse)) {
      if (!set.add(Parameter.named(setting.name()))) {
        throw new InputException(
            setting.name() + " is given to --vary and again to --set or --vary; give it once.");
      }
      plan.put("vary." + setting.name(), setting.value());
    }
    targets.stream()
        .map(Assignment::parse)
        .forEach(aim -> plan.put("target." + aim.name(), aim.value()));
  }

  static void put(PlanBuilder plan, String key, @Nullable String value) {
    if (value != null) {
      plan.put(key, value);
    }
  }
}
