package org.hexmorph.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hexmorph.search.Study;
import org.hexmorph.search.Version;

/** The archive, unpacked outside the checkout under a name with a space, and run from elsewhere. */
record Installation(Path script, Path work) {
  /** Short lives are spent loading classes, and in the optimizing compiler, which vectors need. */
  static final String BRIEF =
      "-XX:TieredStopAtLevel=1 -Dhexmorph.kernel=scalar -XX:+UseSerialGC -XX:ObjectAlignmentInBytes=8 -Xshare:auto";

  static Installation in(Path folder) throws IOException, InterruptedException {
    Path home = Files.createDirectories(folder.resolve("my tools"));
    String name = "hexmorph-" + Version.number();
    Process tar =
        new ProcessBuilder(
                "tar", "-xzf", Invocation.ROOT.resolve("app/target/" + name + ".tar.gz").toString())
            .directory(home.toFile())
            .start();
    assertThat(tar.waitFor()).isZero();
    Path link =
        Files.createSymbolicLink(folder.resolve("hexmorph"), home.resolve(name + "/bin/hexmorph"));
    return new Installation(link, Files.createDirectories(folder.resolve("my work")));
  }

  /** Runs a bash line in which {@code $H} is the program. */
  Process start(String line) throws IOException {
    ProcessBuilder bash =
        new ProcessBuilder("bash", "-o", "pipefail", "-c", line).directory(work.toFile());
    bash.environment().put("H", script.toString());
    bash.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return bash.start();
  }

  Invocation run(String line) throws IOException, InterruptedException {
    return finish(start(line));
  }

  String output(String line) throws IOException, InterruptedException {
    Invocation done = run(line);
    assertThat(done.code()).as(done.err()).isZero();
    return done.out();
  }

  static Invocation finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Invocation(process.waitFor(), out, err);
  }

  /** The runs that a study has committed. */
  long runs(String study) {
    if (!Files.exists(work.resolve(study).resolve("study.db"))) {
      return 0;
    }
    try (Study opened = Study.open(work.resolve(study))) {
      return opened.progress().runs();
    }
  }

  void awaitRuns(String study, long runs, Process process) throws InterruptedException {
    while (runs(study) < runs) {
      assertThat(process.isAlive()).isTrue();
      Thread.sleep(50);
    }
  }
}
