package org.hexmorph.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** One command, run in this process, and what it said. */
record Invocation(int code, String out, String err) {
  static final String SMALL = "--set size=32 --set radius=6 --steps 40";
  static final Path ROOT = Path.of(System.getProperty("project.root")).normalize();

  /** Each {@code %} among the words stands for the next path. */
  static List<String> words(String line, Path... paths) {
    Iterator<Path> next = List.of(paths).iterator();
    return Splitter.on(' ')
        .omitEmptyStrings()
        .splitToStream(line)
        .map(word -> word.equals("%") ? next.next().toString() : word)
        .toList();
  }

  static Invocation of(String line, Path... paths) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.execute(
            new PrintWriter(out), new PrintWriter(err), words(line, paths).toArray(String[]::new));
    return new Invocation(code, out.toString(), err.toString());
  }

  /** The output of a command that must succeed. */
  static String output(String line, Path... paths) {
    Invocation done = of(line, paths);
    assertThat(done.code).as(done.err).isZero();
    return done.out;
  }

  static List<Map<String, String>> rows(String csv) {
    try (CSVParser parser = CSVParser.parse(csv, CSVFormat.DEFAULT.builder().setHeader().get())) {
      List<CSVRecord> records = parser.getRecords();
      assertThat(records).allMatch(CSVRecord::isConsistent);
      return Lists.transform(records, CSVRecord::toMap);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first row that a command prints as CSV. */
  static Map<String, String> row(String line, Path... paths) {
    return rows(output(line, paths)).get(0);
  }

  /**
   * What {@code evaluate} answers. It has a process of its own, as it takes over stdin and stdout.
   */
  static List<String> answers(String options, String requests) throws IOException {
    String java = System.getProperty("java.home") + "/bin/java";
    List<String> command =
        Lists.newArrayList(
            java,
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    command.addAll(words("evaluate " + options));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(requests.getBytes(UTF_8));
    }
    return process.inputReader(UTF_8).lines().toList();
  }

  /** For a refusal that follows notices. */
  void assertLastRefusal(String cause) {
    new Invocation(code, out, err.lines().reduce("", (earlier, last) -> last)).assertRefusal(cause);
  }

  void assertRefusal(String cause) {
    assertThat(code).isEqualTo(2);
    assertThat(err.strip()).hasLineCount(1).contains(cause).doesNotContain("Exception");
  }
}
