package org.hexmorph.cluster;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URISyntaxException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.hexmorph.engine.Assay;
import org.hexmorph.engine.InputException;
import org.jspecify.annotations.Nullable;

/** Connects to a master, or says soon why it cannot. */
final class SparkConnection {
  private static final Pattern STANDALONE = Pattern.compile("(.+):(\\d{1,5})");
  private static final String SCHEME = "spark://";
  private static final int KNOCK_MILLIS = 5000;
  private static final int PATIENCE_SECONDS = 40;

  private SparkConnection() {}

  static JavaSparkContext open(String master) {
    SparkConf settings =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.app.name", "hexmorph")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false")
            .setIfMissing(
                "spark.executor.extraJavaOptions",
                "--add-modules=jdk.incubator.vector -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0")
            .setJars(new String[] {jarOf(Assay.class), jarOf(Chunk.class)});
    if (master.matches("local(\\[.*)?|spark://(localhost|127\\.0\\.0\\.1):\\d+")) {
      settings.setIfMissing("spark.driver.host", "127.0.0.1");
    }
    boolean standalone = master.startsWith(SCHEME);
    if (standalone
        && Splitter.on(',')
            .splitToStream(master.substring(SCHEME.length()))
            .noneMatch(SparkConnection::answers)) {
      throw new InputException(
          "No Spark master answers at "
              + InputException.quote(master)
              + "; check that it runs, and its host and port.");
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
              ? "it does not answer as a Spark master"
              : firstLine(e.getCause());
      throw new InputException(
          "Cannot use Spark at " + InputException.quote(master) + ": " + reason + ".", e);
    }
  }

  static String firstLine(@Nullable Throwable failure) {
    return String.valueOf(failure == null ? null : failure.getMessage())
        .lines()
        .findFirst()
        .orElse("no reason given");
  }

  static boolean answers(String address) {
    Matcher parts = STANDALONE.matcher(address);
    try (Socket socket = new Socket()) {
      if (parts.matches()) {
        socket.connect(
            new InetSocketAddress(parts.group(1), Integer.parseInt(parts.group(2))), KNOCK_MILLIS);
      }
      return socket.isConnected();
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  private static String jarOf(Class<?> type) {
    try {
      return type.getProtectionDomain().getCodeSource().getLocation().toURI().toString();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
