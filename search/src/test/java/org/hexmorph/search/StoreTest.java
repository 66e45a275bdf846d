package org.hexmorph.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.internal.table.Database;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Isolated // It sets system properties.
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
    try (Database database = Studies.database(folder)) {
      database.execute("PRAGMA user_version = 99");
    }
    assertRefusedUntouched(PLAN, "format 99");
  }

  @Test
  void theViewGivesPlainUnits() {
    Result best = Studies.top(folder, Ranking.best(1)).get(0);
    try (Database database = Studies.database(folder)) {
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
    List<Result> dead = Studies.top(folder, new Ranking(20, Fate.EXTINCT, "timeStep", true, true));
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

  @Test
  void aMeasureAndAFateThatAStudyLacksReadAsUndefinedAndAreAddedOnResuming() {
    List<Result> before = Studies.results(folder);
    try (Database database = Studies.database(folder)) {
      database.execute("DROP VIEW sets");
      List.of("holes", "holesSd", "boilingShare")
          .forEach(column -> database.execute("ALTER TABLE packed DROP COLUMN " + column));
      database.execute("DELETE FROM fates WHERE label = 'boiling'");
    }
    Result older = Studies.results(folder).get(0);
    assertThat(older.summary().mean(Measure.HOLES)).isNaN();
    assertThat(older.summary().mean(Measure.LIMBS))
        .isEqualTo(before.get(0).summary().mean(Measure.LIMBS));
    Studies.run(PLAN, folder, 900, new PoolEvaluator(2));
    assertThat(Iterables.getLast(Studies.results(folder)).summary().mean(Measure.HOLES)).isNotNaN();
    assertThat(Studies.results(folder).get(0).summary().columns())
        .isEqualTo(older.summary().columns());
  }

  @Test
  void aStoredResultIsReusedOnlyForEqualParameters() {
    Plan sweep = Studies.plan("method=sweep vary.w=0.1:0.9:0.1");
    Path study = folder.resolve("sweep");
    Studies.run(sweep, study, 4, Studies.landscape(trial -> 1));
    try (Database database = Studies.database(study)) {
      database.execute("UPDATE packed SET w = 7, score = 0");
    }
    Studies.run(sweep, study, 99, Studies.landscape(trial -> 1));
    assertThat(Studies.results(study)).hasSize(9).allMatch(result -> result.summary().score() > 0);
  }

  @Test
  void aListKeepsWhatItsPresetAndObjectiveGaveIt() {
    Plan plan =
        Studies.builder("method=sweep preset=interior-death objective=regeneration")
            .from(Parameters.parse("size=300"))
            .build();
    Studies.run(plan, folder.resolve("list"), 9, Studies.landscape(trial -> 1));
    assertThat(Studies.results(folder.resolve("list")).get(0).parameters())
        .hasToString("death=anywhere size=300 cutStep=200 cutRows=140");
  }

  @Test
  void wholeNumbersAreIntegersInTheView() {
    try (Database database = Studies.database(folder)) {
      assertThat(
              database.<String>one(
                  "SELECT typeof(X) || typeof(seeds) || typeof(w) FROM sets",
                  row -> row.getString(1)))
          .isEqualTo("integerintegerreal");
    }
  }

  @Test
  void aCopyWithALogButNoIndexIsReadAndLeftAsItWas() throws IOException {
    Path copy = Files.createDirectory(folder.resolve("copy"));
    try (Search search = new Search(PLAN, folder);
        PoolEvaluator pool = new PoolEvaluator(2)) {
      search.run(pool, 900, progress -> {});
      Files.copy(file, copy.resolve("study.db"));
      Files.copy(folder.resolve("study.db-wal"), copy.resolve("study.db-wal"));
    }
    byte[] before = Files.readAllBytes(copy.resolve("study.db"));
    String temporary = System.getProperty("java.io.tmpdir");
    Supplier<String[]> copies =
        () -> new File(temporary).list((parent, name) -> name.startsWith("hexmorph-study"));
    String[] earlier = copies.get();
    try (Study open = Study.open(copy)) {
      assertThat(open.progress().runs()).isGreaterThan(800);
      assertThat(copies.get()).as("copies of the database").containsExactlyInAnyOrder(earlier);
    }
    assertThat(Studies.dump(copy)).isEqualTo(Studies.dump(folder));
    assertThat(copy.toFile().list()).containsExactlyInAnyOrder("study.db", "study.db-wal");
    assertThat(copy.resolve("study.db")).hasBinaryContent(before);
  }

  @Test
  void anotherUsersReadingLeavesNothingAndIsRefusedOnceTheOwnerHasWritten() {
    String owner = System.setProperty("user.name", "somebody else");
    Study visitor;
    try {
      visitor = Study.open(folder);
    } finally {
      System.setProperty("user.name", owner);
    }
    try (visitor) {
      assertThat(visitor.top(Ranking.best(1))).hasSize(1);
      assertThat(folder.toFile().list())
          .containsExactlyInAnyOrder("study.db", "study.lock", "study.files", "resolved.toml");
      Studies.run(PLAN, folder, 900, new PoolEvaluator(2));
      assertThatThrownBy(() -> visitor.forEach(result -> {}))
          .hasMessageContaining("while it was being read");
    }
  }

  @Test
  void aReaderThatStaysOpenKeepsItsSnapshotAndLetsTheLogShrink() {
    System.setProperty("hexmorph.maxLogBytes", "1000");
    try (Study reader = Study.open(folder);
        Search search = new Search(PLAN, folder)) {
      Progress before = reader.progress();
      search.run(Studies.landscape(Studies::luck), 2000, progress -> {});
      try (Database database = Studies.database(folder)) {
        // This waits for up to ten seconds until no reader needs the log.
        assertThat(database.<Integer>one("PRAGMA wal_checkpoint(TRUNCATE)", row -> row.getInt(1)))
            .isZero();
      }
      assertThat(reader.progress()).isEqualTo(before);
    } finally {
      System.clearProperty("hexmorph.maxLogBytes");
    }
  }

  @Test
  void everySittingAdvancesEvenWithinOneBlockOfSeeds() {
    Plan plan = Studies.byHeight("method=sweep repeat=100 vary.w=0.47");
    Evaluator whole = Studies.landscape(Studies::luck);
    List<Long> runs = new ArrayList<>();
    for (int sitting = 0; sitting < 3; sitting++) {
      try (Search search = new Search(plan, folder.resolve("parts"))) {
        runs.add(search.run(Studies.partial(whole, 40, search::stop), 999, progress -> {}).runs());
      }
    }
    Studies.run(plan, folder.resolve("whole"), 999, whole);
    assertThat(runs).containsExactly(40L, 80L, 100L);
    assertThat(Studies.dump(folder.resolve("parts")))
        .isEqualTo(Studies.dump(folder.resolve("whole")));
  }

  private void assertRefusedUntouched(Plan plan, String cause) throws IOException {
    byte[] before = Files.readAllBytes(file);
    assertThatThrownBy(() -> new Search(plan, folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
    assertThat(Files.readAllBytes(file)).isEqualTo(before);
  }

  @Test
  void aLinkToARunningStudyShowsAllOfItAndSharesItsLock() throws IOException {
    Path linked = Files.createDirectory(folder.resolve("linked"));
    Files.createSymbolicLink(linked.resolve("study.db"), file);
    String owner = System.setProperty("user.name", "somebody else");
    try (Search search = new Search(PLAN, folder);
        PoolEvaluator pool = new PoolEvaluator(2)) {
      search.run(pool, 900, progress -> {});
      assertThat(Studies.dump(linked)).isEqualTo(Studies.dump(folder));
      assertThatThrownBy(() -> new Search(PLAN, linked)).hasMessageContaining("Another hexmorph");
    } finally {
      System.setProperty("user.name", owner);
    }
  }
}
