package org.hexmorph.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The programs in the manual, and in that of the last release, compile, run, and print what it
 * says.
 */
class LibraryExamplesTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("```java\n(.*?)```.*?```text\n(.*?)```", Pattern.DOTALL);

  static Set<List<String>> examples() throws IOException {
    Set<List<String>> examples = new LinkedHashSet<>();
    for (String manual : List.of("docs", "app/src/test/resources/released/573be10/manual")) {
      List<List<String>> found =
          EXAMPLE
              .matcher(
                  Files.readString(
                      Path.of(System.getProperty("project.root"), manual, "library.md")))
              .results()
              .map(example -> List.of(example.group(1), example.group(2)))
              .toList();
      assertThat(found).hasSize(3);
      examples.addAll(found);
    }
    return examples;
  }

  @Tag("slow")
  @ParameterizedTest(name = "{index}")
  @MethodSource("examples")
  void printWhatTheManualSays(List<String> example, @TempDir Path folder)
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("Example.java"), example.get(0));
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "Example.java")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(java.getInputStream().readAllBytes(), UTF_8)).endsWith(example.get(1));
    assertThat(java.waitFor()).isZero();
  }
}
