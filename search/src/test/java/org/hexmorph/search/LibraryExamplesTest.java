package org.hexmorph.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The programs in the manual compile, run, and print what it says. */
class LibraryExamplesTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("```java\n(.*?)```.*?```text\n(.*?)```", Pattern.DOTALL);

  @Tag("slow")
  @Test
  void printWhatTheManualSays(@TempDir Path folder) throws IOException, InterruptedException {
    Matcher example =
        EXAMPLE.matcher(
            Files.readString(Path.of(System.getProperty("project.root"), "docs/library.md")));
    int examples = 0;
    for (; example.find(); examples++) {
      Files.writeString(folder.resolve("Example.java"), example.group(1));
      Process java =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin/java").toString(),
                  "-cp",
                  System.getProperty("java.class.path"),
                  "Example.java")
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
      assertThat(new String(java.getInputStream().readAllBytes(), UTF_8))
          .endsWith(example.group(2));
      assertThat(java.waitFor()).isZero();
    }
    assertThat(examples).isEqualTo(3);
  }
}
