package org.hexmorph.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hexmorph.app.files.Durations;
import org.hexmorph.app.files.Resources;
import org.hexmorph.app.files.SettingsFile;
import org.hexmorph.app.files.TextFile;
import org.hexmorph.app.files.UserPath;
import org.hexmorph.app.sources.Sources;
import org.hexmorph.app.sources.StartFile;
import org.hexmorph.app.sources.StudyFile;
import org.hexmorph.app.sources.StudyOrder;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Method;
import org.hexmorph.search.internal.draft.Draft;
import org.hexmorph.search.internal.draft.GivenSet;
import org.hexmorph.search.internal.draft.PlanKeys;
import org.hexmorph.search.internal.plan.Origin;
import org.hexmorph.search.internal.plan.Resolver;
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
    return PlanKeys.written(Resolver.resolve(order(file).draft, new Origin()));
  }

  private static StudyOrder order(TextFile file) {
    StudyOrder order = new StudyOrder(Method.GA);
    StudyFile.read(file, order);
    return order;
  }

  private static SettingsFile settings(TextFile file) {
    return SettingsFile.parse(file, notice -> {});
  }

  private static Path saved(byte[] bytes) {
    try {
      Path file = Files.createTempFile("hexmorph-test", ".csv");
      file.toFile().deleteOnExit();
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Body body(String text) {
    return StartFile.read(saved(text.getBytes(UTF_8)), Parameters.parse("size=16"), Drawn.START);
  }

  private static List<GivenSet> sets(byte[] bytes) {
    return new Sources(new Draft(), notice -> {}).all(List.of(saved(bytes).toString()), 99);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,w,G,skin\nm\u00b2,0.46,1.275,true\n",
        "sep=;\r\nname;W;G;skin;cutStep\r\nm\u00b2;0,46;1,275;WAHR;\r\n;;;;\r\n",
        "My sets\n\n\"\",\"name\",\"w\",\"G\",\"skin\",\"cutStep\"\n\"1\",\"m\u00b2\",0.46,1.275,TRUE,NA\n",
        "name\tw\tG\tskin\tX\nm\u00b2\t4.6E-01\t1,275\tyes\t8.0\n",
        "[{\"name\":\"m\u00b2\",\"w\":0.46,\"G\":1.275,\"skin\":true,\"cutStep\":null}]",
        "name,params_w,params_G,params_skin,params_cutStep\nm\u00b2,0.46,1.275,True,<NA>\n",
        "name,config/w,config/G,skin\nm\u00b2,0.46,1.275,True\n",
        "\"name\" \"w\" \"G\" \"skin\"\n\"1\" \"m\u00b2\" 0.46 1.275 TRUE\n",
        "name w G skin\n1 m\u00b2 0.46 1.275 TRUE\n",
        "\"name\",\"w\",\"G\",\"skin\"\n\"1\",\"m\u00b2\",0.46,1.275,TRUE\n",
        "{\"name\":\"m\u00b2\",\"params\":{\"w\":0.46,\"G\":1.275,\"skin\":true}}",
        "{\"name\":[\"m\u00b2\"],\"w\":[0.46],\"G\":[1.275],\"skin\":[true]}",
        "{\"name\":{\"0\":\"m\u00b2\"},\"w\":{\"0\":0.46},\"G\":{\"0\":1.275},\"skin\":{\"0\":true}}",
        "{\"0\":{\"name\":\"m\u00b2\",\"w\":0.46,\"G\":1.275,\"skin\":true}}",
        "{\"columns\":[\"name\",\"w\",\"G\",\"skin\"],\"index\":[0],\"data\":[[\"m\u00b2\",0.46,1.275,true]]}",
        "{\"schema\":{\"fields\":[{\"name\":\"w\"}]},\"data\":[{\"name\":\"m\u00b2\",\"w\":0.46,\"G\":1.275,\"skin\":true}]}"
      })
  void setsReadAlikeFromAnySpreadsheet(String text) {
    for (Charset charset :
        List.of(UTF_8, StandardCharsets.UTF_16, Charset.forName("windows-1252"))) {
      GivenSet set = Iterables.getOnlyElement(sets(text.getBytes(charset)));
      assertThat(set.stated().complete()).hasToString("w=0.46 G=1.275 skin=true");
      assertThat(set.labels()).isEqualTo(Map.of("name", "m\u00b2"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "w,G\\n0.4,\\n|line 2: G is ''",
        "w,G\\n0,4,1,3\\n|decimal comma",
        "w;G\\n0,4;12.483\\n|mixed",
        "w,W\\n1,2\\n|twice",
        "cut,w\\npartial,0.4\\ntotal,0.4|may be a row of totals",
        "w,G\\n|no parameter sets",
        "a,b\\n1,2\\n|names parameters",
        "w,params_w\\n1,2\\n|twice",
        "w\\n#DIV/0!\\n0.4\\n|w is '#DIV/0!'",
        "\"\",\"X\",\"w\"\\n\"1\",1,0.4\\n|ambiguous",
        "X,w\\n1,0.4\\n2,0.5\\n|name it params_X",
        "X,w\\n0,0.4\\n1,0.5\\n|ambiguous",
        "[{\"wieght\":1}]|no key that names a parameter",
        "[[0.46,1.3]]|values without names",
        "[{\"w\":0.4},{\"w\":null}]|set 2: w is ''",
        "{\"w\":[0.4,0.5],\"G\":[1]}|set 2: G is ''",
        "[{\"w\":0.4}|not valid JSON"
      })
  void aDamagedTableOfSetsIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> sets(text.replace("\\n", "\n").getBytes(UTF_8)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "skin = True|skin = true",
        "w = .44|w = 0.44",
        "w = 0,44|w = 0.44",
        "out = \"C:\\data\"|out = 'C:\\data'",
        "w = 0.4:0.5|w = \"0.4:0.5\"",
        "death = [boundary, anywhere]|[\"boundary\", \"anywhere\"]",
        "runs = 2.000|write 2 or 2000"
      })
  void aSlipInTomlGetsItsLineAndTheRightSpelling(String line, String spelling) {
    assertThatThrownBy(() -> study(file("# title\n" + line)))
        .hasMessageContainingAll("line 2", spelling);
  }

  @Test
  void aGuessedCodePageGetsANotice() {
    List<String> notices = new ArrayList<>();
    new Sources(new Draft(), notices::add)
        .first(
            saved(
                    "name,w\n\u0411\u0435\u0442\u0430,0.4\n"
                        .getBytes(Charset.forName("windows-1251")))
                .toString());
    assertThat(notices).anyMatch(notice -> notice.contains("not UTF-8"));
  }

  @Test
  void pathsStayAsTypedButForATilde() {
    assertThat(order(file("out\u00a0= \u201cm\u00b2-\ufb01\u201d")).out)
        .isEqualTo(Path.of("m\u00b2-\ufb01"));
    assertThat(UserPath.of("~/x")).isEqualTo(Path.of(System.getenv("HOME"), "x"));
    assertThat(UserPath.of("~x")).isEqualTo(Path.of("~x"));
  }

  @Test
  void anIgnoredEditOfASummaryGetsANotice() {
    List<String> notices = new ArrayList<>();
    SettingsFile.parse(file(SETTINGS), notices::add);
    assertThat(notices).isEmpty();
    SettingsFile.parse(
        file(SETTINGS.replaceFirst("CarryOverRate: \\S+", "CarryOverRate: 0.02")), notices::add);
    assertThat(notices).singleElement().asString().contains("Model2_CarryOverRate is ignored");
  }

  @Property(tries = 300, seed = "2")
  void aSpanReadsAlikeInEverySpelling(
      @ForAll @IntRange(max = 99) int hours,
      @ForAll @IntRange(max = 59) int minutes,
      @ForAll @IntRange(min = 1, max = 59) int seconds) {
    for (String form :
        List.of("%dh%dm%ds", "%d:%02d:%02d", "%d hours, %d MIN %d sec", "0-%d:%02d:%02d")) {
      assertThat(
              Durations.seconds(
                  "--time", String.format(Locale.ROOT, form, hours, minutes, seconds)))
          .isEqualTo(3600.0 * hours + 60 * minutes + seconds);
    }
    assertThat(Durations.seconds("--time", seconds + "min")).isEqualTo(60.0 * seconds);
    assertThatThrownBy(() -> Durations.seconds("--time", hours + ":30"))
        .hasMessageContaining("ambiguous");
  }

  @Test
  void theOriginalProgramsSettingsAreItsReplicator() {
    assertThat(settings(file(SETTINGS)))
        .isEqualTo(
            new SettingsFile(
                Preset.REPLICATION.parameters(), 30, 1, Map.of(), /* endedUncut= */ false));
    assertThat(
            settings(file(SETTINGS.replace("TokenModelMode: 1", "TokenModelMode: 2")))
                .parameters()
                .get(Parameter.K))
        .isEqualTo(0.5);
    assertThat(
            settings(file(SETTINGS.replace("TokenModelMode: 1", "TokenModelMode: 3")))
                .parameters()
                .cutStep())
        .isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void everyEncodingAndLineEndReadsAlike(String charset, boolean marked) {
    for (String end : List.of("\r\n", "\r", "\n\n")) {
      Function<String, byte[]> encoded =
          text ->
              ((marked ? "\ufeff" : "") + "# caf\u00e9\n" + text)
                  .replaceAll("\r?\n", end)
                  .getBytes(Charset.forName(charset));
      assertThat(
              StartFile.read(saved(encoded.apply(CELLS)), Parameters.parse("size=16"), Drawn.START)
                  .cells())
          .containsExactly(67, 69);
      assertThat(study(file(encoded.apply(STUDY)))).isEqualTo(study(file(STUDY)));
      assertThat(sets(encoded.apply(SETTINGS)).get(0).stated().complete())
          .isEqualTo(Preset.REPLICATION.parameters());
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
    assertThat(body(text).cells()).containsExactly(67, 69);
  }

  @Test
  void aMistakeNamesItsLine() {
    assertThatThrownBy(() -> body("title\n" + CELLS + "\n16,0,0\n"))
        .hasMessageContaining("line 6: column is 16");
    assertThatThrownBy(() -> study(file(STUDY.replace("repeat", "repaet"))))
        .hasMessageContainingAll("line 3", "did you mean repeat");
    assertThatThrownBy(() -> study(file(STUDY + "[taget]\n")))
        .hasMessageContainingAll("line 11", "did you mean target");
    assertThatThrownBy(() -> study(file(STUDY + "W = 0.3\n")))
        .hasMessageContainingAll("line 11", "twice");
    assertThatThrownBy(() -> study(file("seed = " + "[".repeat(50_000))))
        .hasMessageContaining("nests");
    assertThatThrownBy(() -> settings(file(SETTINGS.replace("w_Weight", "w_Wieght"))))
        .hasMessageContainingAll("line 13", "w_Weight");
    assertThatThrownBy(() -> settings(file(SETTINGS.substring(0, SETTINGS.indexOf("X_Range")))))
        .hasMessageContaining("no X_Range");
  }

  @Property(tries = 1500, seed = "1")
  void mangledFilesGiveAResultOrOneSentence(@ForAll long seed) {
    Random random = new Random(seed);
    Map<String, Consumer<TextFile>> readers =
        ImmutableMap.of(
            CELLS,
            file -> body(file.text()),
            "name;w;X\na;0,4;7\n",
            file -> sets(file.text().getBytes(UTF_8)),
            STUDY,
            ReadersTest::study,
            SETTINGS,
            ReadersTest::settings);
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "w\n0,45\n0,46\n",
        "w\r\n\"0,45\"\r\n\"0,46\"\r\n",
        "\"w\"\n\"1\" 0.45\n\"2\" 0.46\n",
        "w\n1 0.45\n2 0.46\n",
        "```csv\nw\n0.45\n0.46\n```\n",
        "```json\n[{\"w\":0.45},{\"w\":0.46}]\n```\n",
        "// mine\n[{\"w\":0.45},{\"w\":0.46}]",
        "X,w\n8,0.45\n8,0.46\n",
        "{\"w\":0.45}\n{\"w\":0.46,\"note\":\"late\"}\n"
      })
  void aLoneColumnAndALateLabelAreRead(String text) {
    assertThat(sets(text.getBytes(UTF_8)))
        .extracting(set -> set.stated().complete().toString())
        .containsExactly("w=0.45", "w=0.46");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{\"w\":0.46,\"latancy\":0.2}]",
        "w,a1,a2,a3,a4,a5,a6,a7,a8,a9,params_latancy\n0.46,1,1,1,1,1,1,1,1,1,0.2\n"
      })
  void aMisspeltParameterComesFirstInTheNotice(String text) {
    List<String> notices = new ArrayList<>();
    new Sources(new Draft(), notices::add).first(saved(text.getBytes(UTF_8)).toString());
    assertThat(notices)
        .singleElement()
        .asString()
        .containsPattern("no parameters: '\\w*latancy' \\(did you mean latency\\?\\)");
  }

  @Test
  void aTransposedTableIsCalledThat() {
    assertThatThrownBy(
            () ->
                sets("X,8,9\nY,16,17\nw,0.4,0.5\nskin,false,false\nlatency,0,0\n".getBytes(UTF_8)))
        .hasMessageContaining("transposed");
  }

  @Test
  void aStarAfterANameIsPassedOver() throws IOException {
    assertThat(sets("G*,R*,fitness\n1.5,1.2,9\n".getBytes(UTF_8)).get(0).stated())
        .hasToString("G=1.5 R=1.2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name,w,G\\na,0.4,1.3\\nb,0.5,1.4\\nTotal,0.9,2.7|2",
        "name;w;G\\na;0,4;1,3\\nb;0,5;1,4\\nErgebnis;;2,7|2",
        "w,G\\n0.4,1.3\\n0.5,1.4\\nSum,2.7|2",
        "cut,w,G\\npartial,0.4,1.3\\ntotal,0.5,1.3|2",
        "cut,w,G\\ntotal,0.4,1.3\\npartial,0.4,1.3|2",
        "name,w\\na,0.1\\nb,0.2\\nc,0.3|3"
      })
  void aRowOfTotalsIsNoSet(String text, int count) {
    assertThat(sets(text.replace("\\n", "\n").getBytes(UTF_8))).hasSize(count);
  }

  @Test
  void aConditionMayBeALabelButAShiftIsNeverLost() {
    String results = "w,fate,timeStep,seeds,objective,condition\n0.46,limbs,400,8,limbs,\"%s\"\n";
    for (String label : List.of("control", "dose=5mg", "w=low")) {
      assertThat(sets(results.formatted(label).getBytes(UTF_8)).get(0).condition().isEmpty())
          .isTrue();
    }
    assertThatThrownBy(() -> sets(results.formatted("w+0,001").getBytes(UTF_8)))
        .hasMessageContaining("as a study names it");
  }
}
