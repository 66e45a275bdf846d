package org.hexmorph.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every file that a command writes is given back to every command that reads its sort of file. */
@Tag("slow")
class ReadBackTest {
  /** These hold neither a set nor a body. Any other file must give its run again. */
  private static final Pattern NO_INPUT =
      Pattern.compile(
          "\\..*|timeseries.csv|individuals.csv|runs.csv|study.lock|study.files|sitting.*|.*\\.(png|gif|svg|html)");

  @TempDir Path folder;

  private String area(String command, Path... paths) {
    return Invocation.row(command + " --format csv", paths).get("activeCellCount");
  }

  private String cells(String options, Path... paths) throws IOException {
    Path again = folder.resolve("again");
    Invocation.output("run " + options + " --out " + again, paths);
    return Files.readString(again.resolve("cells.csv"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--set size=32 --set radius=6 --set w=0.44 --steps 1000",
        "--preset starfish --set size=48 --steps 60",
        "--start DRAWN/bar.txt --set size=32 --set latency=0.1 --set contactLoss=0.00002 --steps 40",
        "--preset glider --walls DRAWN/bar.txt --set size=40 --set radius=12 --steps 400",
        "--set formula=max(sumX,a)-w*sumY --set a=-0.00025 --set size=32 --set radius=6 --steps 30",
        "--objective regeneration --set cutRows=20 --set cutStep=5 --steps 20 --start DRAWN/bar.txt --set size=40"
      })
  void whatWeWriteGivesTheSameRun(String given) throws IOException {
    Files.writeString(folder.resolve("bar.txt"), ("1".repeat(20) + "\n").repeat(8));
    String options = given.replace("DRAWN", folder.toString());
    Path study = folder.resolve("study");
    Invocation.output("sweep --time 0.3s --out % --vary Ro=6.0,12.0 " + options, study);
    for (String printed :
        List.of(
            "top % --format csv",
            "top % --format json", "export %", "export % --per-seed --format jsonl")) {
      Files.writeString(
          study.resolve(printed.replaceAll("\\W", "")), Invocation.output(printed, study));
    }
    Map<String, String> row = Invocation.row("export %", study);
    String run = options + " --set Ro=6 --seed " + row.get("seed");
    Invocation.output("run --out % " + run, folder.resolve("run"));
    Invocation.output("run --out % --repeat 2 " + run, folder.resolve("runs"));
    String body = Files.readString(folder.resolve("run/cells.csv"));
    for (String written : List.of("study", "run", "runs")) {
      try (Stream<Path> files = Files.list(folder.resolve(written))) {
        for (Path file :
            files
                .filter(one -> !NO_INPUT.matcher(one.getFileName().toString()).matches())
                .toList()) {
          readBack(file, run, body, row);
        }
      }
    }
  }

  private void readBack(Path file, String run, String body, Map<String, String> row)
      throws IOException {
    String name = file.getFileName().toString();
    if (name.equals("resolved.toml")) {
      Invocation.output("sweep % --time 0.3s --out %", file, folder.resolve("twin"));
      assertThat(Invocation.row("export %", folder.resolve("twin"))).isEqualTo(row);
    } else if (name.equals("cells.csv")) {
      String grid = "--set size=" + row.getOrDefault("size", "150");
      assertThat(cells(grid + " --steps 1 --start %", file).lines().count())
          .isEqualTo(body.lines().count());
    } else if (name.endsWith("-cells.csv")) {
      String flag = name.startsWith("wall") ? "--walls " : "--start ";
      assertThat(cells(run.replaceFirst(flag + "\\S+", flag + "%"), file)).isEqualTo(body);
    } else {
      String drawn =
          Pattern.compile("--(start|walls) \\S+")
              .matcher(run)
              .results()
              .map(MatchResult::group)
              .collect(joining(" "));
      boolean best = name.startsWith("top") || name.equals("study.db");
      String source =
          file
              + (best
                      && !Invocation.row("top % --format csv", folder.resolve("study"))
                          .get("id")
                          .equals("1")
                  ? "@2"
                  : "@1");
      if (!drawn.isEmpty() && name.matches("(top|export).*")) {
        Invocation.of("run --out % --from " + source, folder.resolve("none"))
            .assertLastRefusal(drawn.substring(0, 7));
        source += " " + drawn;
      }
      assertThat(cells("--from " + source)).as(name).isEqualTo(body);

      assertThat(
              area(
                  "compare --repeat 2 --objective custom --target holes=0 --steps 20 --set radius=9 "
                      + source))
          .as(name)
          .isEqualTo(
              area(
                  "compare --repeat 2 --objective custom --target holes=0 --steps 20 --set radius=9 %",
                  folder.resolve("run")));
    }
  }

  @Test
  void theStartThatIsUsedIsNamed() throws IOException {
    Path bar = Files.writeString(folder.resolve("bar.txt"), ("1".repeat(20) + "\n").repeat(8));
    Path run = folder.resolve("run");
    Invocation.output("run --start % --steps 5 --out %", bar, run);
    for (String sources : List.of("reference %", "% reference")) {
      assertThat(Invocation.of("compare --repeat 2 --steps 5 " + sources, run).err())
          .contains("start", "run");
    }
  }

  @Test
  void aRefusedResumeWritesNothing() throws IOException {
    Path bar = Files.writeString(folder.resolve("bar.txt"), "1111\n1111\n");
    Path study = folder.resolve("study");
    String sweep = "sweep --vary w=0.46,0.47 --steps 5 --start % --out %";
    Invocation.output(sweep, bar, study);

    Files.delete(study.resolve("start-cells.csv"));
    assertThat(Invocation.of(sweep, Files.writeString(bar, "111\n111\n"), study).code())
        .isEqualTo(2);
    assertThat(study.resolve("start-cells.csv")).doesNotExist();
  }
}
