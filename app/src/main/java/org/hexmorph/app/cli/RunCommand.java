package org.hexmorph.app.cli;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.files.SettingsFile;
import org.hexmorph.app.files.StartFile;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Assignment;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.PoolEvaluator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Simulates one parameter set, and writes its series and pictures.")
public final class RunCommand implements Runnable {
  public static final long DEFAULT_SEED = 1;
  private static final int DEFAULT_STEPS = 400;

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description = "Start from one of the paper's settings; see below.")
  private @Nullable String preset;

  @Option(
      names = "--from",
      paramLabel = "FILE",
      description = "Start from a summary.txt, ours or the original program's.")
  private @Nullable Path from;

  @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Change a parameter.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--start",
      paramLabel = "CELLS.csv",
      description = "The first body: a CSV with column and row.")
  private @Nullable Path start;

  @Option(names = "--seed", paramLabel = "N", description = "The seed (default: 1).")
  private @Nullable String seed;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "The last row of the series (default: 400).")
  private @Nullable String steps;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      description = "Run N seeds, and write runs.csv instead.")
  private @Nullable String repeat;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 99,
      description = "Where to write (default: a fresh folder in results/runs).")
  private @Nullable Path out;

  @Mixin private Threads threads;
  @Mixin private Terminal terminal;

  public static long parseSeed(String text) {
    return Decimals.whole("seed", text, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  @Override
  public void run() {
    Trial trial = trial();
    int seeds = repeat == null ? 1 : (int) Decimals.whole("--repeat", repeat, 1, 10_000_000);
    try (PoolEvaluator pool = new PoolEvaluator(Math.min(seeds, threads.count()))) {
      pool.requireRoomFor(trial.parameters());
      OutputFolder folder = OutputFolder.create(out, "run");
      terminal.print(
          repeat == null
              ? RunFiles.describe(RunFiles.write(trial, folder).outcome())
              : Ensemble.write(trial, seeds, pool, folder));
      terminal.print("Wrote " + folder.path());
    }
  }

  private Trial trial() {
    if (preset != null && from != null) {
      throw new InputException("Give --preset or --from, not both.");
    }
    SettingsFile base =
        from != null
            ? SettingsFile.read(from)
            : new SettingsFile(
                (preset == null ? Preset.REFERENCE : Preset.named(preset)).parameters(),
                DEFAULT_STEPS,
                DEFAULT_SEED,
                null);
    Map<Parameter, Double> values = base.parameters().changes();
    for (Assignment setting : Lists.transform(settings, Assignment::parse)) {
      Parameter parameter = Parameter.named(setting.name());
      values.put(parameter, parameter.parse(setting.value()));
    }
    Parameters parameters = Parameters.of(values);
    Path cells = start != null ? start : base.start();
    return new Trial(
        parameters,
        seed == null ? base.seed() : parseSeed(seed),
        steps == null ? base.steps() : (int) Decimals.whole("--steps", steps, 1, Trial.MAX_STEPS),
        Trial.Limits.NONE,
        cells == null ? null : StartFile.read(cells, parameters.size()));
  }
}
