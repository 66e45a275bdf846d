package org.hexmorph.cluster;

import com.google.common.base.Splitter;
import com.google.common.net.InetAddresses;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.Utils;
import org.hexmorph.engine.Assay;
import org.hexmorph.engine.InputException;
import org.jspecify.annotations.Nullable;

/** Connects to a master, or says soon why it cannot. */
final class SparkConnection {
  private static final Pattern STANDALONE = Pattern.compile("(.+):(\\d{1,5})");
  private static final String SCHEME = "spark://";
  private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";
  private static final String VECTORS =
      "--add-modules=jdk.incubator.vector -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0";
  private static final int KNOCK_MILLIS = 5000;
  private static final int PATIENCE_SECONDS = 40;

  private SparkConnection() {}

  /** The last Java on which Spark 4.0 starts. */
  private static final int NEWEST_JAVA = 22;

  private static final String LOG = "hexmorph.sparkLog";

  /** Where to look after a failure, if the log is ours to place. */
  static String logAdvice() {
    return System.getProperty("log4j2.configurationFile", "").contains("hexmorph")
        ? "; Spark's log is " + System.getProperty(LOG)
        : "";
  }

  static void requireVersions(int version, String spark) {
    // We call internals of Spark, which any minor version may change.
    if (!spark.startsWith("4.0.")) {
      throw new InputException("--spark needs Spark 4.0, but SPARK_HOME has Spark " + spark + ".");
    }
    if (version > NEWEST_JAVA) {
      throw new InputException(
          "Spark %s needs Java 17 or 21, but this is Java %s; set JAVA_HOME to one of those."
              .formatted(spark, version));
    }
  }

  static JavaSparkContext open(String master) {
    System.getProperties()
        .putIfAbsent(
            LOG,
            Path.of(
                    System.getProperty("java.io.tmpdir"),
                    "hexmorph-spark-" + UUID.randomUUID() + ".log")
                .toString());
    requireVersions(Runtime.version().feature(), org.apache.spark.package$.MODULE$.SPARK_VERSION());
    SparkConf settings = new SparkConf();
    Utils.loadDefaultSparkProperties(settings, Utils.loadDefaultSparkProperties$default$2());
    settings
        .setMaster(master)
        // Kryo cannot build records, and ours are too small for it to gain anything.
        .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer")
        .setIfMissing("spark.app.name", "hexmorph")
        .setIfMissing("spark.ui.enabled", "false")
        .setIfMissing("spark.ui.showConsoleProgress", "false")
        .set(EXECUTOR_OPTIONS, VECTORS + " " + settings.get(EXECUTOR_OPTIONS, ""))
        .setJars(new String[] {jarOf(Assay.class), jarOf(Chunk.class)});
    if (master.matches("local(\\[.*)?|spark://(localhost|127\\.0\\.0\\.1):\\d+")) {
      settings.setIfMissing("spark.driver.host", "127.0.0.1");
    }
    boolean standalone = master.startsWith(SCHEME);
    if (standalone) {
      String own =
          Splitter.on(',')
              .splitToStream(master.substring(SCHEME.length()))
              .flatMap(address -> addressTowards(address).stream())
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          "No Spark master answers at "
                              + InputException.quote(master)
                              + "; check that it runs, and its host and port."));
      // Left to itself, Spark gives the workers this machine's name, which they may not know.
      if (System.getenv("SPARK_LOCAL_IP") == null
          && System.getenv("SPARK_LOCAL_HOSTNAME") == null
          && !own.startsWith("127.")) {
        settings.setIfMissing("spark.driver.host", own);
      }
    }
    CompletableFuture<JavaSparkContext> context =
        CompletableFuture.supplyAsync(
            () -> new JavaSparkContext(settings),
            task -> {
              Thread connector = new Thread(task, "spark-connector");
              connector.setDaemon(true);
              connector.start();
            });
    try {
      // Other cluster managers may queue an application for as long as they like.
      return (standalone ? context.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS) : context).join();
    } catch (CompletionException e) {
      String reason =
          e.getCause() instanceof TimeoutException
              ? "it does not answer as a Spark master, or wants a secret that spark-defaults.conf lacks"
              : firstLine(e.getCause());
      throw new InputException(
          "Cannot use Spark at " + InputException.quote(master) + ": " + reason + logAdvice() + ".",
          e);
    }
  }

  static String firstLine(@Nullable Throwable failure) {
    return String.valueOf(failure == null ? null : failure.getMessage())
        .lines()
        .findFirst()
        .orElse("no reason given");
  }

  /** This machine's address on the way to a host and port, if anything answers there. */
  static Optional<String> addressTowards(String address) {
    Matcher parts = STANDALONE.matcher(address);
    try (Socket socket = new Socket()) {
      if (parts.matches()) {
        socket.connect(
            new InetSocketAddress(parts.group(1), Integer.parseInt(parts.group(2))), KNOCK_MILLIS);
      }
      return Optional.of(socket)
          .filter(Socket::isConnected)
          .map(open -> InetAddresses.toUriString(open.getLocalAddress()));
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  static String jarOf(Class<?> type) {
    try {
      return type.getProtectionDomain().getCodeSource().getLocation().toURI().toString();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
