package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
    List<List<String>> lines = csv.lines().map(Splitter.on(',')::splitToList).toList();
    assertThat(lines).allMatch(line -> line.size() == lines.get(0).size());
    return lines.stream()
        .skip(1)
        .map(
            line ->
                IntStream.range(0, line.size())
                    .boxed()
                    .collect(Collectors.toMap(lines.get(0)::get, line::get)))
        .toList();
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
