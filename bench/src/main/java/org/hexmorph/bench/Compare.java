package org.hexmorph.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Times two engines in turn, so that a machine's drift hits both. Arguments: the run script, the
 * old engine's classes and the new one's.
 */
public final class Compare {
  private static final int ROUNDS = 6;
  private static final double TOLERATED = 1.10;

  private static final List<String> WORK =
      List.of(
          "RunBenchmark.vector -p setting=w=0.47",
          "RunBenchmark.vector -p setting=w=0.44",
          "RunBenchmark.vector -p setting=k=0.02",
          "RunBenchmark.scalar -p setting=w=0.47",
          "RunBenchmark.measured -p setting=w=0.47",
          "FindBenchmark.bare -p find=SPOTS",
          "FindBenchmark.bare -p find=HEALER",
          "FindBenchmark.measured -p find=COLONY");

  /** New time over old time, with its 95% interval. */
  record Ratio(double mean, double low, double high) {
    static Ratio of(double[] ratios) {
      SummaryStatistics logs = new SummaryStatistics();
      Arrays.stream(ratios).map(Math::log).forEach(logs::addValue);
      double margin =
          new TDistribution(ratios.length - 1).inverseCumulativeProbability(0.975)
              * logs.getStandardDeviation()
              / Math.sqrt(ratios.length);
      return new Ratio(
          Math.exp(logs.getMean()),
          Math.exp(logs.getMean() - margin),
          Math.exp(logs.getMean() + margin));
    }

    boolean isSlowdown() {
      return low > 1 && mean > TOLERATED;
    }
  }

  private Compare() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    boolean slower = false;
    System.out.println("Time of the working tree over the revision's, with its 95% interval:");
    for (String work : WORK) {
      double[] ratios = new double[ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        double first = time(args[0], args[1 + round % 2], work);
        double second = time(args[0], args[2 - round % 2], work);
        ratios[round] = round % 2 == 0 ? second / first : first / second;
      }
      Ratio ratio = Ratio.of(ratios);
      slower |= ratio.isSlowdown();
      System.out.printf(
          Locale.ROOT,
          "%-42s %.3f (%.3f to %.3f)%s%n",
          work,
          ratio.mean(),
          ratio.low(),
          ratio.high(),
          ratio.isSlowdown() ? "  SLOWER" : "");
    }
    System.exit(slower ? 1 : 0);
  }

  private static double time(String script, String engine, String work)
      throws IOException, InterruptedException {
    Path result = Files.createTempFile("hexmorph-compare", ".json");
    try {
      List<String> command =
          new ArrayList<>(List.of(script, "--no-build", "jmh", "-rff", result.toString()));
      command.addAll(
          Splitter.on(' ')
              .splitToList(work + " -f 1 -wi 2 -w 300ms -i 7 -r 200ms -foe true -rf json"));
      ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
      builder.environment().put("HEXMORPH_ENGINE", engine);
      Process jmh = builder.start();
      String log = new String(jmh.getInputStream().readAllBytes(), UTF_8);
      // Noise only ever adds time, so the fastest iteration is the steadiest.
      Matcher fastest = Pattern.compile("\"0.0\" : ([\\d.E-]+)").matcher(Files.readString(result));
      if (jmh.waitFor() != 0 || !fastest.find()) {
        throw new IOException("JMH failed:\n" + log);
      }
      return Double.parseDouble(fastest.group(1));
    } finally {
      Files.deleteIfExists(result);
    }
  }
}
