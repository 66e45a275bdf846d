package org.hexmorph.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.files.ShellCommand;
import org.hexmorph.app.replay.Film;
import org.hexmorph.app.report.Report;
import org.hexmorph.app.results.RunFiles;
import org.hexmorph.app.results.Tables;
import org.hexmorph.app.terminal.ProgressMeter;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.Ranking;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.Summary;
import org.hexmorph.search.analysis.Judge;
import org.hexmorph.search.analysis.Tolerance;
import org.hexmorph.search.internal.plan.Correction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "show",
    description = "Replays and pictures one set of a study, and finds its tolerances.")
public final class ShowCommand implements Callable<Integer> {
  private static final int REPLAY_DIFFERS = 1;
  private static final List<String> SCORES = List.of("score", "scoreSd", "success");

  /** Before arms were counted, every thin body had the fate limbs. */
  private static final List<String> SPLIT_SHARES = List.of("limbsShare", "spotShare", "blobShare");

  @CommandLine.Parameters(index = "0", paramLabel = "DIR", description = "The study's folder.")
  private Path folder;

  @CommandLine.Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "ID",
      description = "The set's id, from top or export. It is not its rank.")
  private @Nullable String id;

  @Option(
      names = "--rank",
      paramLabel = "N",
      description =
          "The set of this rank, and how far each parameter can move before its success halves (default without an ID: 1).")
  private @Nullable String rank;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      description =
          "Seeds for each probe of the tolerances (default: 24, but 0 under the objective census; 0 leaves them out).")
  private @Nullable String repeat;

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
  public Integer call() {
    if (id != null && rank != null) {
      throw new InputException("Give an ID or --rank, not both.");
    }
    Matcher ranked = Pattern.compile("(.+)@(\\d+)").matcher(folder.toString());
    if (!Files.exists(folder) && id == null && rank == null && ranked.matches()) {
      folder = Path.of(ranked.group(1));
      rank = ranked.group(2);
    }
    int probeSeeds =
        repeat != null ? (int) Decimals.whole("--repeat", repeat, 0, 10_000) : id == null ? 24 : 0;
    try (Study study = Study.open(folder);
        PoolEvaluator pool = new PoolEvaluator(threads.count());
        ProgressMeter meter = new ProgressMeter(terminal)) {
      Plan plan = study.plan();
      Result stored = find(study);
      pool.requireRoomFor(stored.parameters());
      long shownSeed = seed == null ? stored.firstSeed() : Decimals.seed(seed);
      OutputFolder files = OutputFolder.create(out, "show");
      int seeds = stored.summary().seeds();
      Judge judge =
          new Judge(
              plan,
              pool,
              meter.counting(
                  "Replaying",
                  seeds
                      + (long) probeSeeds
                          * Tolerance.PROBES
                          * Math.max(3, plan.space().varied().size())));
      List<Correction> corrections = study.isOutdated(stored) ? Correction.of(plan) : List.of();
      Result replayed =
          judge.replay(stored, study.revision(stored) < plan.revision() - corrections.size());
      Summary again = replayed.summary();
      // A study that did not store the condition has it found again.
      Result shown = stored.condition().isEmpty() ? replayed : stored;
      Trial trial = plan.trial(shown, shownSeed);
      Film film = RunFiles.write(trial, files, List.of());
      boolean scorable = !Double.isNaN(again.score());
      List<Tolerance> tolerances =
          scorable && probeSeeds > 0 && (repeat != null || !plan.namesKinds())
              ? Tolerance.of(judge, stored.parameters(), 1, probeSeeds)
              : List.of();
      meter.clear();
      terminal.print(
          "Set "
              + stored.id()
              + " on its "
              + seeds
              + " stored seed(s), from "
              + stored.firstSeed()
              + (shown.condition().isEmpty() ? "" : ", under " + shown.condition())
              + ":");
      boolean same =
          compare(stored.summary(), again, scorable && !study.isOutdated(stored), corrections);
      terminal.print(
          "\nOn seed "
              + trial.seed()
              + ":\n"
              + RunFiles.describe(film.outcome(), trial.parameters())
              + "\n  "
              + ShellCommand.of(film.replay()));
      if (!tolerances.isEmpty()) {
        terminal.print(
            "\nHow far each parameter can move before "
                + (again.success() > 0 ? "success" : "the score")
                + " halves ("
                + probeSeeds
                + " seeds a probe):");
        terminal.print(Tables.tolerances(tolerances));
        terminal.explain(
            "Where no failure is found, nothing was tried beyond the last value that holds.");
      }
      terminal.print("Wrote " + files.path());
      return same ? 0 : REPLAY_DIFFERS;
    }
  }

  private Result find(Study study) {
    if (id != null) {
      long wanted = Decimals.whole("ID", id, 1, Long.MAX_VALUE);
      List<Result> leaders = study.top(Ranking.best(Report.REGIMES));
      if (wanted <= leaders.size() && leaders.stream().noneMatch(leader -> leader.id() == wanted)) {
        terminal.remark(
            "This is the set with the id %s; for that rank, use --rank %s."
                .formatted(wanted, wanted));
      }
      return study
          .find(wanted)
          .orElseThrow(
              () ->
                  new InputException(folder + " has no parameter set with the id " + wanted + "."));
    }
    int wanted = rank == null ? 1 : (int) Decimals.whole("--rank", rank, 1, 10_000);
    List<Result> leaders = study.top(Ranking.best(wanted));
    if (leaders.size() < wanted) {
      throw new InputException(folder + " has only " + leaders.size() + " ranks.");
    }
    return leaders.get(wanted - 1);
  }

  /** Scores are compared only if the objective that gave them is here to give them again. */
  private boolean compare(
      Summary stored, Summary again, boolean withScores, List<Correction> corrections) {
    Map<String, Double> actual = again.columns();
    // A study has nothing to say of a measure that came after it.
    List<String> different =
        stored.columns().entrySet().stream()
            .filter(
                column ->
                    !column.getValue().isNaN()
                        && !column.getValue().equals(actual.get(column.getKey())))
            .map(Map.Entry::getKey)
            .filter(name -> withScores || !SCORES.contains(name))
            .filter(
                name -> !(Double.isNaN(stored.share(Fate.STICK)) && SPLIT_SHARES.contains(name)))
            .toList();
    terminal.print(
        "score: "
            + Decimals.rounded(stored.score())
            + "\nsuccess: "
            + Decimals.rounded(stored.success()));
    if (Double.isNaN(stored.share(Fate.STICK))
        && stored.share(Fate.LIMBS) != again.share(Fate.LIMBS)) {
      terminal.explain(
          "This study gave the fate limbs to any thin body. It now takes three arms, and the usual fate here is "
              + again.fate().label()
              + ".");
    }
    if (!different.isEmpty() && !corrections.isEmpty()) {
      terminal.explain(
          "This set was stored before a correction: then %s. The replay corrects %s."
              .formatted(
                  corrections.stream().map(one -> one.before).collect(Collectors.joining(", and ")),
                  String.join(", ", different)));
      return true;
    }
    terminal.explain(
        !different.isEmpty()
            ? "The replay differs from the store in " + String.join(", ", different) + "."
            : withScores
                ? "The replay gives every stored number."
                : "The replay gives every stored number but the scores, whose objective is your own code or has since been corrected.");
    return different.isEmpty();
  }
}
