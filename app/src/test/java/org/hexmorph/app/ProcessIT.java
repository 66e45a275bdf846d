package org.hexmorph.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Search;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What can only be seen of the real process. */
@Timeout(240)
class ProcessIT {
  private static final String SEARCH = "\"$H\" search " + Invocation.SMALL;

  private Installation hexmorph;

  @BeforeEach
  void install(@TempDir Path folder) throws IOException, InterruptedException {
    hexmorph = Installation.in(folder);
  }

  private static String briefly(String options) {
    return "JAVA_OPTS='" + Installation.BRIEF + " " + options + "' ";
  }

  @Test
  void theArchiveWorksAndWritesOnlyBeneathTheWorkingFolder() throws Exception {
    assertThat(hexmorph.output("\"$H\" --version")).contains("kernel vector");
    assertThat(hexmorph.output("source <(\"$H\" completion); complete -p hexmorph"))
        .contains("_complete_hexmorph");
    hexmorph.run("\"$H\" run --set X=99").assertRefusal("X is '99'");
    hexmorph.output(
        "mkdir elsewhere; JAVA_OPTS='-Duser.home=elsewhere -Djava.io.tmpdir=elsewhere/none' "
            + SEARCH
            + " --runs 300");
    assertThat(hexmorph.output("\"$H\" report results/runs/search-*")).contains("report.html");
    assertThat(hexmorph.work().resolve("elsewhere")).isEmptyDirectory();
  }

  @Test
  void killsLoseNothingAndChangeNothing() {
    List<String> studies =
        List.of(
            "search",
            "search --method map",
            "sweep --vary w=0.3:0.6:0.001 --vary G=1:2:0.001 --repeat 3");
    ExecutorService threads = Executors.newCachedThreadPool();
    assertThat(
            IntStream.range(0, studies.size())
                .mapToObj(i -> threads.submit(() -> killedAndWhole(studies.get(i), i)))
                .toList())
        .allSatisfy(
            exports -> assertThat(exports.get().get(0).equals(exports.get().get(1))).isTrue());
    threads.shutdown();
  }

  private List<String> killedAndWhole(String study, int number) throws Exception {
    String command =
        briefly("") + "exec \"$H\" " + study + " " + Invocation.SMALL + " --threads 1 ";
    String killed = "killed" + number;
    Random random = new Random(number);
    long committed = 0;
    for (int kill = 0; kill < 7; kill++) {
      Process process = hexmorph.start(command + "--time 1h --out " + killed);
      assertThat(process.errorReader(UTF_8).readLine()).startsWith("Study");
      if (kill % 2 == 1) { // The other kills fall while the study is being made or taken up.
        hexmorph.awaitRuns(killed, committed + 1, process);
      }
      Thread.sleep(random.nextInt(600));
      process.destroyForcibly().waitFor();
      assertThat(hexmorph.runs(killed)).isGreaterThanOrEqualTo(committed);
      committed = hexmorph.runs(killed);
    }
    List<String> exports = new ArrayList<>();
    for (String folder : List.of(killed, "whole" + number)) {
      hexmorph.output(command + "--runs " + (committed + 2000) + " --out " + folder);
      exports.add(Invocation.output("export %", hexmorph.work().resolve(folder)));
    }
    return exports;
  }

  @ParameterizedTest
  @CsvSource({"INT,130", "TERM,143", "USR1,138", "USR2,140"})
  void aSignalSavesAndSaysHowToResume(String signal, int code) throws Exception {
    // A job in the background of a script would otherwise inherit an ignored SIGINT.
    Process process =
        hexmorph.start(
            briefly("")
                + "exec env --default-signal \"$H\" search --time 1h --out 'a study' "
                + Invocation.SMALL);
    hexmorph.awaitRuns("a study", 1, process);
    assertThat(hexmorph.run(briefly("") + SEARCH + " --out 'a study'").err())
        .contains("Another hexmorph is writing");
    assertThat(hexmorph.output("\"$H\" top 'a study'")).startsWith("rank");
    hexmorph.output("kill -" + signal + " " + process.pid());
    assertThat(process.waitFor(3, TimeUnit.SECONDS)).isTrue();
    Invocation stopped = Installation.finish(process);
    assertThat(stopped.code()).isEqualTo(code);
    assertThat(stopped.err())
        .contains("Resume with", "search --time 1h --out 'a study'", "report 'a study'")
        .doesNotContain("Exception");
  }

  @Test
  void aSignalKeepsTheProbesOfAWindow() throws Exception {
    Process process =
        hexmorph.start(
            briefly("")
                + "exec \"$H\" sweep --from reference --target fate=limbs --vary w --vary G --out s");
    while (!Files.exists(hexmorph.work().resolve("s/study.probes"))) {
      assertThat(process.isAlive()).isTrue();
      Thread.sleep(50);
    }
    process.toHandle().destroy();
    Invocation stopped = Installation.finish(process);
    assertThat(stopped.code()).isEqualTo(143);
    assertThat(stopped.err())
        .contains("Stopped while probing", "Resume with")
        .doesNotContain("Exception");
  }

  @Test
  void theViewerSaysItsAddressFirst() throws Exception {
    Process server = hexmorph.start(briefly("") + "exec \"$H\" serve --port 0 2>&1");
    try {
      assertThat(server.inputReader(UTF_8).readLine()).startsWith("http://127.0.0.1:");
    } finally {
      server.destroy();
    }
  }

  @Test
  void aReportThatASignalLeftBehindSaysSo() throws Exception {
    Invocation.output(
        "search --runs 300 " + Invocation.SMALL + " --out %", hexmorph.work().resolve("s"));
    Path report = hexmorph.work().resolve("s/report.html");
    assertThat(report).content().doesNotContain("has gone on since");
    Process process = hexmorph.start(briefly("") + "exec " + SEARCH + " --time 1h --out s");
    hexmorph.awaitRuns("s", 600, process);
    process.destroy();
    assertThat(process.waitFor()).isEqualTo(143);
    assertThat(report).content().contains("has gone on since");
  }

  @Test
  void localesAndKernelsWriteTheSameFiles() throws Exception {
    Map<String, String> options =
        Map.of(
            "plain",
            "",
            "german",
            "-Duser.language=de -Duser.country=DE " + Installation.BRIEF,
            "turkish",
            "-Duser.language=tr -Duser.country=TR " + Installation.BRIEF);
    for (Map.Entry<String, String> locale : options.entrySet()) {
      hexmorph.output(
          "mkdir "
              + locale.getKey()
              + "; cd $_; export JAVA_OPTS='"
              + locale.getValue()
              + "'; "
              + SEARCH
              + " --objective LIMBS --runs 400 --out s >said"
              + " && \"$H\" export s >export.csv && \"$H\" run --steps 30 --out r >>said");
    }
    assertThat(
            hexmorph.output(
                "diff -r -x study.db plain german && diff -r -x study.db plain turkish"))
        .isEmpty();
  }

  @Test
  void aSixMillionPointSweepStartsInASmallHeapAndItsExportEndsQuietly() throws Exception {
    hexmorph.output(
        briefly("-Xmx256m")
            + "\"$H\" sweep --vary w=0.001:1:0.001 --vary G=0.01:1:0.01 --vary R=0.01:0.6:0.01 --runs 3000 "
            + Invocation.SMALL
            + " --out big");
    Invocation head = hexmorph.run("\"$H\" export big | head -n 2");
    assertThat(head).isEqualTo(new Invocation(0, head.out(), ""));
    assertThat(head.out()).hasLineCount(2).startsWith("id,");
  }

  @Test
  void aTimeLimitBoundsTheReportToo() throws Exception {
    Invocation done =
        hexmorph.run(
            "\"$H\" sweep --preset colony --objective replication --vary w=0.42:0.44:0.001 --set size=600 --set radius=300 --steps 600 --time 3s --threads 1 --out s");
    assertThat(done.code()).as(done.err()).isZero();
    assertThat(done.err()).contains("cut the report short");
  }

  @Test
  void aHugeBatchAndALongListFitASmallHeap() throws Exception {
    String tiny = " --set size=16 --set radius=1 --steps 1 ";
    hexmorph.output(
        briefly("-Xmx256m")
            + "\"$H\" search --breadth 32 --repeat 10000 --runs 40000"
            + tiny
            + "--out a");
    hexmorph.output(
        "(echo name,w; seq 100000 | sed 's/.*/set &,0.&/') | "
            + briefly("-Xmx128m")
            + "\"$H\" sweep --from - --runs 5000"
            + tiny
            + "--out b");
    assertThat(List.of(hexmorph.runs("a"), hexmorph.runs("b"))).containsExactly(40_000L, 5000L);
  }

  @Test
  void troubleWithJavaIsNamed() throws Exception {
    assertThat(hexmorph.run("JAVA_OPTS=-XX:+Nonsense \"$H\" --version").err())
        .contains("Nonsense")
        .doesNotContain("needs Java");
    assertThat(hexmorph.run("JAVA_TOOL_OPTIONS=-XX:+Nonsense \"$H\" --version").err())
        .contains("Nonsense")
        .doesNotContain("needs Java");
    assertThat(hexmorph.output("JAVA_OPTS=-Dhexmorph.vectorBits=100 \"$H\" --version"))
        .contains("must be 128, 256 or 512");
    if (Runtime.version().feature() < 22) {
      hexmorph
          .run(
              "JAVA_OPTS=--limit-modules=java.se,jdk.unsupported,jdk.incubator.vector "
                  + SEARCH
                  + " --runs 300")
          .assertLastRefusal("lacks jdk.random");
    }
  }

  @Test
  void aRefusedSecondWriterDoesNotDropTheFirstOnesLock() throws Exception {
    Plan plan = Plan.builder().build();
    try (Search first = new Search(plan, hexmorph.work())) {
      assertThatThrownBy(() -> new Search(plan, hexmorph.work()))
          .isInstanceOf(InputException.class);
      hexmorph.run("\"$H\" search --out .").assertLastRefusal("Another hexmorph is writing");
      first.stop();
    }
  }

  @Test
  void aFullDiskGetsOneSentenceAndTheStudySurvives() throws Exception {
    hexmorph.output(briefly("") + SEARCH + " --runs 300 --out s");
    Files.delete(hexmorph.work().resolve("s/report.html")); // So that the database meets the limit.
    long before = hexmorph.runs("s");
    Invocation full =
        hexmorph.run("ulimit -f 200; " + briefly("") + SEARCH + " --runs 99000 --out s");
    assertThat(full.code()).isEqualTo(2);
    assertThat(full.err()).contains("disk is full").doesNotContain("Exception");
    assertThat(hexmorph.runs("s")).isGreaterThanOrEqualTo(before);
  }

  @Test
  void aStudyThatMayNotBeEnteredIsNamedAsSuch() throws Exception {
    Invocation.output("sweep --vary w=0.47 --steps 1 --out %", hexmorph.work().resolve("s"));
    String unprivileged =
        "root".equals(System.getProperty("user.name"))
            ? "setpriv --bounding-set=-dac_override,-dac_read_search "
            : "";
    for (String command : List.of("top s", "compare s", "compare s@1")) {
      hexmorph
          .run("chmod 0 s; trap 'chmod 700 s' EXIT; " + unprivileged + "\"$H\" " + command)
          .assertRefusal("permission is denied");
    }
  }
}
