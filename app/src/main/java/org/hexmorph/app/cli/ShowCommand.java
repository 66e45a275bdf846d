package org.hexmorph.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.files.ShellCommand;
import org.hexmorph.app.replay.Film;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "show",
    description = "Replays one parameter set: pictures, series and its run command.")
public final class ShowCommand implements Runnable {
  @CommandLine.Parameters(index = "0", paramLabel = "DIR", description = "The study's folder.")
  private Path folder;

  @CommandLine.Parameters(
      index = "1",
      paramLabel = "ID",
      description = "The set's id, from top or export.")
  private String id;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed to picture (default: the first of its stored seeds).")
  private @Nullable String seed;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write (default: a fresh folder in results/runs).")
  private @Nullable Path out;

  @Mixin private Threads threads;
  @Mixin private Terminal terminal;

  @Override
  public void run() {
    long wanted = Decimals.whole("ID", id, 1, Long.MAX_VALUE);
    try (Study study = Study.open(folder);
        Replays replays = new Replays(study.plan(), threads.count())) {
      Result stored =
          study
              .find(wanted)
              .orElseThrow(
                  () ->
                      new InputException(
                          folder + " has no parameter set with the id " + wanted + "."));
      Trial trial =
          study
              .plan()
              .trial(
                  stored.parameters(),
                  seed == null ? stored.firstSeed() : RunCommand.parseSeed(seed));
      OutputFolder files = OutputFolder.create(out, "show");
      int seeds = stored.summary().seeds();
      Summary again =
          Summary.of(
              replays.outcomes(stored.parameters(), stored.firstSeed(), seeds),
              study.plan().objective());
      terminal.print(
          "Set "
              + wanted
              + " on its "
              + seeds
              + " stored seed(s), from "
              + stored.firstSeed()
              + ":");
      compare(stored.summary(), again);
      Film film = RunFiles.write(trial, files);
      terminal.print("\nOn seed " + trial.seed() + ":");
      terminal.print(RunFiles.describe(film.outcome()));
      terminal.print("  " + ShellCommand.of(film.replay()) + "\nWrote " + files.path());
    }
  }

  private void compare(Summary stored, Summary again) {
    Map<String, Double> expected = stored.columns();
    Map<String, Double> actual = again.columns();
    if (Double.isNaN(again.score())) { // The objective is in the user's own code.
      List.of("score", "scoreSd", "success").forEach(name -> actual.put(name, expected.get(name)));
    }
    terminal.print(
        "score: "
            + Decimals.rounded(stored.score())
            + "\nsuccess: "
            + Decimals.rounded(stored.success()));
    List<String> different =
        expected.keySet().stream()
            .filter(name -> !Objects.equals(expected.get(name), actual.get(name)))
            .toList();
    terminal.print(
        different.isEmpty()
            ? "The replay gives every stored number."
            : "The replay differs from the store in " + String.join(", ", different) + ".");
  }
}
