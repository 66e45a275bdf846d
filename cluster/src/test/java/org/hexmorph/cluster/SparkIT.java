package org.hexmorph.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hexmorph.search.Study;
import org.hexmorph.search.Version;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The real program against a real standalone master and two workers, all on loopback. */
@Timeout(240)
class SparkIT {
  private static final Path ROOT = Path.of(System.getProperty("project.root")).normalize();
  private static final Path SPARK_HOME = ROOT.resolve("cluster/target/spark");

  /** Its objective's rule for giving up must reach the executors too. */
  private static final String STUDY =
      "search --objective locomotion --set size=24 --set radius=4 --vary Y=4:12 --steps 400 --breadth 4 ";

  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void stopEverything() throws InterruptedException {
    for (Process process : started) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly().waitFor();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  @Test
  void aStudyMovesBetweenMachineAndClusterAndOutlivesAnExecutor() throws Exception {
    String master = master();
    Process worker = daemon("worker.Worker", "--cores 1 --memory 1g --work-dir one " + master);
    daemon("worker.Worker", "--cores 1 --memory 1g --work-dir two " + master);

    succeed(STUDY + "--runs 700 --out mixed");
    Process driver = hexmorph(STUDY + "--time 1h --out mixed --spark " + master);
    awaitRuns(1500, driver);
    while (worker.children().findAny().isEmpty()) {
      Thread.sleep(100);
    }
    assertThat(worker.children().findAny().orElseThrow().destroyForcibly()).isTrue();
    awaitRuns(runs() + 2000, driver);
    driver.destroy();
    assertThat(driver.waitFor()).isEqualTo(143);
    assertThat(Files.readString(folder.resolve("err")))
        .contains("the study is saved")
        .doesNotContain("gave up");
    try (Stream<Path> files = Files.walk(folder.resolve("two"))) {
      assertThat(files.filter(file -> file.endsWith("stderr")).findFirst().orElseThrow())
          .content()
          .contains("-Dusers.own=1", "jdk.incubator.vector");
    }

    String toTheEnd = STUDY + "--runs " + (runs() + 2000);
    succeed(toTheEnd + " --out mixed");
    succeed(toTheEnd + " --out local");
    assertThat(succeed("export mixed").equals(succeed("export local"))).isTrue();
  }

  @Test
  void aSignalKeepsTheRunsOfOpenBlocksAndNoExecutorIsNoticed() throws Exception {
    String master = master();
    String sweep =
        "sweep --set size=24 --set radius=4 --vary w=0.47,0.48 --repeat 10000 --out mixed --spark "
            + master;
    succeed(sweep + " --time 1s");
    assertThat(folder.resolve("err")).content().contains("no executor yet");

    daemon("worker.Worker", "--cores 1 --memory 1g --work-dir one " + master);
    Process driver = hexmorph(sweep);
    while (!Pattern.compile("(?m)^[1-9]\\d*\\D.* runs|^[1-9]\\d* runs")
        .matcher(Files.readString(folder.resolve("err")))
        .find()) {
      assertThat(driver.isAlive()).isTrue();
      Thread.sleep(100);
    }
    driver.destroy();
    assertThat(driver.waitFor()).isEqualTo(143);
    assertThat(runs()).isBetween(1L, 9999L);
  }

  /** A master that wants a secret, as in the manual's recipe for Slurm. */
  private String master() throws Exception {
    install();
    Files.writeString(
        folder.resolve("spark-defaults.conf"),
        """
        spark.authenticate true
        spark.authenticate.secret %s
        spark.network.crypto.enabled true
        spark.master.rest.enabled false
        spark.ui.killEnabled false
        spark.default.parallelism 100000
        spark.executor.extraJavaOptions -Dusers.own=1 -XX:TieredStopAtLevel=1 -Dhexmorph.kernel=scalar
        """
            .formatted(UUID.randomUUID()));
    int port = freePort();
    daemon("master.Master", "--port " + port);
    while (SparkConnection.addressTowards("127.0.0.1:" + port).isEmpty()) {
      Thread.sleep(200);
    }
    return "spark://127.0.0.1:" + port;
  }

  @Test
  void anUnreachableMasterGetsOneSentence() throws Exception {
    install();
    Process driver = hexmorph(STUDY + "--spark spark://127.0.0.1:" + freePort());
    assertThat(driver.waitFor(60, TimeUnit.SECONDS)).isTrue();
    assertThat(driver.exitValue()).isEqualTo(2);
    assertThat(Files.readString(folder.resolve("err")))
        .hasLineCount(1)
        .startsWith("No Spark master answers");
  }

  @Test
  void aGridTooLargeIsRefusedBeforehandAndKryoDoesNoHarm() throws Exception {
    install();
    String java =
        "JAVA_OPTS='-Xmx700m -Dspark.default.parallelism=5000 -Dspark.serializer=org.apache.spark.serializer.KryoSerializer' bin/hexmorph ";
    assertThat(
            start(List.of("bash", "-c", java + "search --set size=2048 --spark 'local[2]'"), "err")
                .waitFor())
        .isEqualTo(2);
    assertThat(Files.readString(folder.resolve("err")))
        .hasLineCount(1)
        .contains("on 2 core(s)", "an executor has");
    assertThat(
            start(
                    List.of("bash", "-c", java + STUDY + "--invent --runs 1000 --spark 'local[2]'"),
                    "err")
                .waitFor())
        .isZero();
  }

  @Test
  void aJavaOrASparkThatCannotBeUsedIsNamed() {
    assertThatThrownBy(() -> SparkConnection.requireVersions(17, "3.5.6"))
        .hasMessageContaining("needs Spark 4.0");
    assertThatThrownBy(() -> SparkConnection.requireVersions(17, "4.3.0"))
        .hasMessageContaining("needs Spark 4.0");
    assertThatThrownBy(() -> SparkConnection.requireVersions(25, "4.0.2"))
        .hasMessageContaining("needs Java 17 or 21");
    assertThatCode(() -> SparkConnection.requireVersions(21, "4.0.2")).doesNotThrowAnyException();
  }

  private void install() throws Exception {
    Path archive = ROOT.resolve("app/target/hexmorph-" + Version.number() + ".tar.gz");
    assertThat(
            start(List.of("tar", "-xzf", archive.toString(), "--strip-components=1"), "err")
                .waitFor())
        .isZero();
    Files.copy(
        ROOT.resolve("cluster/target/hexmorph-cluster.jar"),
        folder.resolve("lib/hexmorph-cluster.jar"));
  }

  private Process daemon(String name, String arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("java.home") + "/bin/java",
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                SPARK_HOME + "/jars/*",
                "org.apache.spark.deploy." + name));
    command.addAll(Splitter.on(' ').splitToList("--host 127.0.0.1 --webui-port 0 " + arguments));

    return start(command, name + started.size() + ".log");
  }

  private Process hexmorph(String arguments) throws IOException {
    return start(Splitter.on(' ').splitToList("bin/hexmorph " + arguments), "err");
  }

  private String succeed(String arguments) throws Exception {
    Process process = hexmorph(arguments);
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(Files.readString(folder.resolve("err"))).isZero();
    return out;
  }

  private Process start(List<String> command, String log) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(folder.resolve(log).toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                // Spark starts much sooner without the optimizing compiler, which vectors need.
                "JAVA_OPTS",
                "-XX:TieredStopAtLevel=1 -Dhexmorph.kernel=scalar -XX:+UseSerialGC -XX:ObjectAlignmentInBytes=8 -Xshare:auto",
                "SPARK_HOME",
                SPARK_HOME.toString(),
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_CONF_DIR",
                folder.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_DIRS",
                folder.toString()));
    started.add(builder.start());
    return started.get(started.size() - 1);
  }

  private long runs() {
    try (Study study = Study.open(folder.resolve("mixed"))) {
      return study.progress().runs();
    }
  }

  private void awaitRuns(long runs, Process driver) throws Exception {
    while (runs() < runs) {
      assertThat(driver.isAlive()).as(Files.readString(folder.resolve("err"))).isTrue();
      Thread.sleep(100);
    }
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
