package org.hexmorph.app.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hexmorph.app.files.Budget;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.files.Resources;
import org.hexmorph.app.paper.Chapter;
import org.hexmorph.app.paper.Claim;
import org.hexmorph.app.picture.ContactSheet;
import org.hexmorph.app.picture.SheetLayouts;
import org.hexmorph.app.replay.Film;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.app.report.Page;
import org.hexmorph.app.report.PageData;
import org.hexmorph.app.results.StudySession;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "paper",
    description = "Repeats the paper's experiments, and compares the results with its claims.")
public final class PaperCommand implements Runnable {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Where to write; resumed if it exists (default: a fresh folder in results/runs).")
  private @Nullable Path out;

  @Mixin private Threads threads;
  @Mixin private Terminal terminal;

  private record Section(
      String title,
      String note,
      PageData.Diagram diagram,
      List<PageData.Movie> movies,
      List<Claim.Verdict> verdicts) {}

  @Override
  public void run() {
    int workers = threads.count();
    OutputFolder folder = OutputFolder.create(out, "paper");
    List<String> files =
        Stream.concat(
                Stream.of("README.md", "report.html"),
                Chapter.all().stream().map(one -> one.name() + ".png"))
            .toList();
    folder.claim(files, files, List.of());
    List<Section> sections = new ArrayList<>();
    String preface = Resources.text("paper/preface.txt");
    StringBuilder markdown =
        new StringBuilder("# The paper, repeated\n\nWritten by `hexmorph paper`. " + preface);
    try (PoolEvaluator pool = new PoolEvaluator(workers)) {
      for (Chapter experiment : Chapter.all()) {
        terminal.notice(experiment.title());
        Plan plan = experiment.plan();
        OutputFolder own = OutputFolder.create(folder.path().resolve(experiment.name()), "");
        StudySession.work(
            plan,
            own.path(),
            Budget.UNLIMITED,
            pool,
            Optional::empty,
            terminal,
            List.of("paper", "--out", folder.path().toString()));
        try (Study study = Study.open(own.path());
            Replays replays = new Replays(plan, workers)) {
          List<Result> points = study.sample(1000);
          ContactSheet sheet = SheetLayouts.points(study, replays).film(replays).orElseThrow();
          folder.write(experiment.name() + ".png", sheet.png());
          List<Claim.Verdict> verdicts =
              experiment.claims().stream().map(claim -> claim.judge(points, replays)).toList();
          List<Film> films = experiment.filmed() ? replays.each(points, replays::film) : List.of();
          sections.add(
              new Section(
                  experiment.title(),
                  experiment.note(),
                  PageData.Diagram.of(sheet),
                  Lists.transform(films, PageData.Movie::of),
                  verdicts));
          markdown.append(markdown(experiment, verdicts));
        }
      }
    }
    sections.stream()
        .flatMap(section -> section.verdicts().stream())
        .collect(Collectors.groupingBy(Claim.Verdict::verdict, TreeMap::new, Collectors.counting()))
        .forEach((verdict, count) -> terminal.print(verdict + ": " + count));
    terminal.print("Wrote " + folder.write("README.md", markdown.toString()));
    terminal.print(
        "Wrote "
            + folder.write(
                "report.html",
                Page.PAPER.html(ImmutableMap.of("preface", preface, "sections", sections), false)));
  }

  private static String markdown(Chapter experiment, List<Claim.Verdict> verdicts) {
    return "\n## "
        + experiment.title()
        + "\n\n"
        + experiment.note()
        + "\n\n![Final bodies]("
        + experiment.name()
        + ".png)\n\n"
        + "| Setting | The paper | Here | Verdict |\n| --- | --- | --- | --- |\n"
        + verdicts.stream()
            .map(
                v ->
                    "| "
                        + String.join(" | ", v.setting(), v.published(), v.ours(), v.verdict())
                        + " |\n")
            .collect(joining());
  }
}
