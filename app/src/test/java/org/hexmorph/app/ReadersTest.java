package org.hexmorph.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.collect.ImmutableMap;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hexmorph.app.files.Resources;
import org.hexmorph.app.files.SettingsFile;
import org.hexmorph.app.files.StartFile;
import org.hexmorph.app.files.StudyFile;
import org.hexmorph.app.files.TextFile;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PlanBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadersTest {
  private static final String CELLS = "column,row,potential\n3,4,1.5\n5,4,0.25\n";
  private static final String STUDY =
      "# A study\nmethod = \"sweep\"\nrepeat = 2\n\n[set]\nskin = true\n\n[vary]\nw = \"0.4:0.5:0.05\"\nG = [1, 2]\n";
  private static final String SETTINGS = Resources.text("/original-summary.txt");

  private static TextFile file(byte[] bytes) {
    return TextFile.of(Path.of("given"), bytes);
  }

  private static TextFile file(String text) {
    return file(text.getBytes(UTF_8));
  }

  private static Map<String, String> study(TextFile file) {
    PlanBuilder plan = Plan.builder();
    StudyFile.parse(file, plan);
    return plan.build().settings();
  }

  @Test
  void theOriginalProgramsSettingsAreItsReplicator() {
    assertThat(SettingsFile.parse(file(SETTINGS)))
        .isEqualTo(new SettingsFile(Preset.REPLICATION.parameters(), 30, 1, null));
    assertThat(
            SettingsFile.parse(file(SETTINGS.replace("TokenModelMode: 1", "TokenModelMode: 2")))
                .parameters()
                .get(Parameter.K))
        .isEqualTo(0.5);
    assertThat(
            SettingsFile.parse(file(SETTINGS.replace("TokenModelMode: 1", "TokenModelMode: 3")))
                .parameters()
                .cutStep())
        .isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void everyEncodingAndLineEndReadsAlike(String charset, boolean marked) {
    for (String end : List.of("\r\n", "\r", "\n\n")) {
      Function<String, TextFile> saved =
          text ->
              file(
                  ((marked ? "\ufeff" : "") + "# caf\u00e9\n" + text)
                      .replaceAll("\r?\n", end)
                      .getBytes(Charset.forName(charset)));
      assertThat(StartFile.parse(saved.apply(CELLS), 16).cells()).containsExactly(67, 69);
      assertThat(study(saved.apply(STUDY))).isEqualTo(study(file(STUDY)));
      assertThat(SettingsFile.parse(saved.apply(SETTINGS)))
          .isEqualTo(SettingsFile.parse(file(SETTINGS)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "My cells, by column and row\n\nColumn;Row;potential\n3;4;1,5\n;;\n5;4;0,25",
        "\"\",\"row\",\"column\"\n\"1\",4,3\n\"2\",4.0,5\n",
        "sep=\t\ncolumn\trow\n3\t4\n5\t4\n"
      })
  void spreadsheetFormsReadAlike(String text) {
    assertThat(StartFile.parse(file(text), 16).cells()).containsExactly(67, 69);
  }

  @Test
  void aMistakeNamesItsLine() {
    assertThatThrownBy(() -> StartFile.parse(file("title\n" + CELLS + "\n16,0,0\n"), 16))
        .hasMessageContaining("line 6: column is '16'");
    assertThatThrownBy(() -> study(file(STUDY.replace("repeat", "repaet"))))
        .hasMessageContainingAll("line 3", "did you mean repeat");
    assertThatThrownBy(() -> study(file(STUDY + "[taget]\n")))
        .hasMessageContainingAll("line 11", "did you mean target");
    assertThatThrownBy(() -> study(file(STUDY + "W = 0.3\n")))
        .hasMessageContainingAll("line 11", "twice");
    assertThatThrownBy(() -> study(file("seed = " + "[".repeat(50_000))))
        .hasMessageContaining("nests");
    assertThatThrownBy(() -> SettingsFile.parse(file(SETTINGS.replace("w_Weight", "w_Wieght"))))
        .hasMessageContainingAll("line 13", "w_Weight");
    assertThatThrownBy(
            () -> SettingsFile.parse(file(SETTINGS.substring(0, SETTINGS.indexOf("X_Range")))))
        .hasMessageContaining("no X_Range");
  }

  @Property(tries = 3000, seed = "1")
  void mangledFilesGiveAResultOrOneSentence(@ForAll long seed) {
    Random random = new Random(seed);
    Map<String, Consumer<TextFile>> readers =
        ImmutableMap.of(
            CELLS,
            file -> StartFile.parse(file, 16),
            STUDY,
            ReadersTest::study,
            SETTINGS,
            SettingsFile::parse);
    readers.forEach(
        (clean, reader) -> {
          byte[] bytes = mangled(clean, random);
          Throwable thrown = catchThrowable(() -> reader.accept(file(bytes)));
          if (thrown != null) {
            assertThat(thrown)
                .as(new String(bytes, UTF_8))
                .isInstanceOf(InputException.class)
                .hasMessageNotContaining("\n");
          }
        });
  }

  private static byte[] mangled(String clean, Random random) {
    List<String> junk =
        List.of(
            "\"",
            "'",
            "[",
            "]",
            "{",
            "=",
            ":",
            ",",
            ".",
            "\n",
            "\\",
            "\\u",
            "-",
            "e99",
            "99999999999999999999",
            "nan",
            "\0",
            "\u0130",
            "",
            "\"\"\"",
            "2026-13-40");
    StringBuilder text = new StringBuilder(clean);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(at, at + random.nextInt(4), junk.get(random.nextInt(junk.size())));
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    return random.nextInt(5) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length + 1)) : bytes;
  }
}
