package org.hexmorph.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import elsewhere.Foreign;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.internal.sort.Sorts;
import org.hexmorph.search.internal.table.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckpointTest {
  @TempDir Path folder;

  private static Evaluator model() {
    return Studies.landscape(
        trial -> Studies.luck(trial) * trial.parameters().get(Parameter.Y) / 64);
  }

  /** If this fails, raise the strategy's revision, and store the checkpoint that it then writes. */
  @ParameterizedTest
  @CsvSource({
    "ga,method=ga",
    "cmaes,method=cmaes",
    "map,method=map",
    "front,minimize=Y",
    "ladder,invent=true",
    "census,method=census"
  })
  void aCheckpointIsWhatItsRevisionHasAlwaysWritten(String name, String settings)
      throws IOException {
    Plan plan = name.equals("census") ? Studies.plan(settings) : Studies.byHeight(settings);
    Studies.run(plan, folder, 1200, model());
    Path stored =
        Path.of(System.getProperty("project.root"), "search/src/test/resources/checkpoints")
            .resolve(name + "-" + Sorts.of(plan).strategy(plan).revision() + ".gz");
    if (Boolean.getBoolean("hexmorph.storeCheckpoints")) {
      try (OutputStream out =
          new GZIPOutputStream(Files.newOutputStream(stored, StandardOpenOption.CREATE_NEW))) {
        out.write(state());
      }
    }
    try (InputStream in = new GZIPInputStream(Files.newInputStream(stored))) {
      assertThat(Arrays.mismatch(in.readAllBytes(), state())).isEqualTo(-1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bit", "null", "foreign", "nothing"})
  void damageIsNoticedAndTheSearchCarriesOnFromItsStoredSets(String damage) throws IOException {
    Plan plan = Studies.byHeight("");
    Studies.run(plan, folder, 500, model());
    byte[] flipped = state();
    flipped[flipped.length / 2] ^= 1;
    ByteArrayOutputStream other = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(other)) {
      out.writeObject(damage.equals("null") ? null : new Foreign());
    }
    try (Database database = Studies.database(folder)) {
      database.execute(
          "UPDATE checkpoint SET state = ?",
          (Object)
              (damage.equals("bit")
                  ? flipped
                  : damage.equals("nothing") ? new byte[0] : other.toByteArray()));
      if (!damage.equals(
          "bit")) { // As from a release that kept none, so that the state is really read.
        database.execute("UPDATE checkpoint SET checksum = NULL");
      }
    }
    int sets = Studies.results(folder).size();
    List<String> notices = new ArrayList<>();
    try (Search search = new Search(plan, folder)) {
      search.onNotice(notices::add).run(model(), 1200, progress -> {});
    }
    assertThat(Foreign.WAS_READ).isFalse();
    assertThat(notices).singleElement().asString().contains("checkpoint is damaged", "carries on");
    assertThat(Studies.results(folder)).hasSizeGreaterThan(sets);
  }

  @Test
  void aChangedFitnessIsNoticedAndNothingIsStored() {
    Studies.run(Studies.byHeight(""), folder, 500, model());
    List<String> before = Studies.dump(folder);
    Plan changed =
        Studies.builder("")
            .objective("height", outcome -> outcome.get(Measure.COVERAGE) / 2)
            .build();
    assertThatThrownBy(() -> Studies.run(changed, folder, 900, model()))
        .hasMessageContaining("changed");
    assertThat(Studies.dump(folder)).isEqualTo(before);
  }

  private byte[] state() {
    try (Database database = Studies.database(folder)) {
      return database.one("SELECT state FROM checkpoint", row -> row.getBytes(1));
    }
  }
}
