package org.hexmorph.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.internal.store.Database;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoreTest {
  private static final Plan PLAN = Studies.plan(Studies.SMALL);

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void makeStudy() {
    Studies.run(PLAN, folder, 500, new PoolEvaluator(2));
    file = folder.resolve("study.db");
  }

  @Test
  void aSecondWriterIsRefusedWhileReadersWork() {
    try (Search first = new Search(PLAN, folder);
        PoolEvaluator pool = new PoolEvaluator(1);
        Study reader = Study.open(folder)) {
      assertThatThrownBy(() -> new Search(PLAN, folder))
          .hasMessageContaining("Another hexmorph is writing");
      assertThat(
              first
                  .run(
                      pool,
                      900,
                      progress -> assertThat(Studies.top(folder, Ranking.best(1))).hasSize(1))
                  .runs())
          .isGreaterThan(800);
      assertThat(reader.progress().runs()).isLessThanOrEqualTo(500);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "seed=2,seed is 1 there and 2 here",
    "objective=paper,objective is limbs there",
    "vary.w=0.1:0.9,vary.w is 0.05:1 there"
  })
  void anotherPlanIsRefusedByName(String change, String difference) throws IOException {
    assertRefusedUntouched(Studies.plan(Studies.SMALL + change), difference);
  }

  @Test
  void aTruncatedFileIsLeftAlone() throws IOException {
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2));
    assertRefusedUntouched(PLAN, "truncated or damaged");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "Dear diary, today I overwrote my study with a letter that is quite a lot longer than one header."
      })
  void aForeignFileIsLeftAlone(String content) throws IOException {
    Files.writeString(file, content);
    assertRefusedUntouched(PLAN, "not a hexmorph study");
  }

  @Test
  void aNewerFormatIsLeftAlone() throws IOException {
    try (Database database = Database.open(folder)) {
      database.execute("PRAGMA user_version = 99");
    }
    assertRefusedUntouched(PLAN, "format 99");
  }

  @Test
  void theViewGivesPlainUnits() {
    Result best = Studies.top(folder, Ranking.best(1)).get(0);
    try (Database database = Database.open(folder)) {
      assertThat(
              database.list(
                  "SELECT w, score, fate FROM sets WHERE id = ?",
                  row -> List.<Object>of(row.getDouble(1), row.getDouble(2), row.getString(3)),
                  best.id()))
          .containsExactly(
              List.of(
                  best.parameters().get(Parameter.W),
                  best.summary().score(),
                  best.summary().fate().label()));
    }
  }

  @Test
  void rankingsFilterByFateAndSortByAMeasure() {
    List<Result> dead =
        Studies.top(folder, new Ranking(20, Fate.EXTINCT, Measure.TIME_STEP, true, true));
    assertThat(dead)
        .hasSize(20)
        .allMatch(result -> result.summary().fate() == Fate.EXTINCT)
        .isSortedAccordingTo(
            Comparator.comparingDouble(result -> result.summary().mean(Measure.TIME_STEP)));
  }

  /** The files are as format 1 wrote them. Later formats must go on opening and extending them. */
  @ParameterizedTest
  @ValueSource(strings = {"ga", "map", "sweep"})
  void aStudyOfFormatOneOpensWholeAndResumes(String method) throws IOException {
    try (InputStream old = getClass().getResourceAsStream("/format-1/" + method + ".db")) {
      Files.copy(old, file, StandardCopyOption.REPLACE_EXISTING);
    }
    Plan plan;
    try (Study study = Study.open(folder)) {
      plan = study.plan();
      assertThat(Studies.results(folder).stream().mapToLong(Result::runs).sum())
          .isGreaterThan(300)
          .isEqualTo(study.progress().runs());
    }
    assertThat(Studies.run(plan, folder, 900, new PoolEvaluator(2)).runs()).isGreaterThan(800);
  }

  private void assertRefusedUntouched(Plan plan, String cause) throws IOException {
    byte[] before = Files.readAllBytes(file);
    assertThatThrownBy(() -> new Search(plan, folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
    assertThat(Files.readAllBytes(file)).isEqualTo(before);
  }
}
