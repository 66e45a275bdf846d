package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hexmorph.app.sources.StartFile;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayeredRunsTest {
  private static final Parameters STARFISH = Preset.STARFISH.parameters();
  private static final String CORE_COLOUR = "#fff2a8";

  @TempDir Path folder;

  @Test
  void aRunKeepsBothLayersAndAnotherCarriesOnFromThem() {
    Path first = folder.resolve("first");
    Path second = folder.resolve("second");
    Invocation.output("run --preset starfish --seed 1 --steps 150 --out %", first);
    Invocation.output(
        "run --from % --start % --steps 20 --out %", first, first.resolve("cells.csv"), second);

    Simulation simulation = new Simulation(STARFISH, 1);
    simulation.advanceTo(150);
    Body grown = simulation.body();
    assertThat(grown.core().orElseThrow().count()).isBetween(1, grown.count() - 50);
    assertThat(StartFile.read(second.resolve("start-cells.csv"), STARFISH, Drawn.START))
        .isEqualTo(grown);
    simulation.restart(STARFISH, 1, grown);
    simulation.advanceTo(20);
    assertThat(StartFile.read(second.resolve("cells.csv"), STARFISH, Drawn.START))
        .isEqualTo(simulation.body());
  }

  @Test
  void aCoreColumnIsReadOnlyForTwoLayers() throws IOException {
    Path cells = Files.writeString(folder.resolve("cells.csv"), "column,row,core\n3,3,maybe\n");
    assertThat(StartFile.read(cells, Preset.REFERENCE.parameters(), Drawn.START).core()).isEmpty();
    Invocation.of("run --preset starfish --start % --out %", cells, folder.resolve("run"))
        .assertRefusal("core is 'maybe', but must be 0 or 1");
    Files.writeString(cells, "column,row,core\n3,3,1.0\n4,3,0.0\n5,3,TRUE\n");
    assertThat(StartFile.read(cells, STARFISH, Drawn.START).core().orElseThrow().cells())
        .containsExactly(453, 455);
  }

  @Test
  void aFigureColoursTheCore() throws IOException {
    Invocation.output("figure starfish --steps 60 --out %", folder.resolve("two.svg"));
    Invocation.output("figure healer --steps 60 --out %", folder.resolve("one.svg"));
    assertThat(Files.readString(folder.resolve("two.svg"))).contains(CORE_COLOUR);
    assertThat(Files.readString(folder.resolve("one.svg"))).doesNotContain(CORE_COLOUR);
  }

  @Test
  void onlyAStudyWithACoreListsItsParametersAndItsRowsReadBack() throws IOException {
    Path plain = folder.resolve("plain");
    Invocation.output("sweep --vary w=0.46,0.47 " + Invocation.SMALL + " --out %", plain);
    assertThat(
            Invocation.output("export %", plain) + Files.readString(plain.resolve("resolved.toml")))
        .contains("layers")
        .doesNotContain("coreW", "fade");

    String mixed =
        Invocation.output(
            "compare reference starfish --objective limbs --steps 20 --repeat 2 --format csv");
    List<Map<String, String>> rows = Invocation.rows(mixed);
    assertThat(rows)
        .extracting(row -> row.get("fade"))
        .containsExactly("", STARFISH.text(Parameter.FADE));
    Path list = Files.writeString(folder.resolve("sets.csv"), mixed);
    Invocation.output("sweep --from % --steps 20 --out %", list, folder.resolve("both"));
    assertThat(Invocation.rows(Invocation.output("export %", folder.resolve("both"))))
        .extracting(row -> row.get("layers") + " " + row.get("coreW"))
        .containsExactly("1 ", "2 " + STARFISH.text(Parameter.CORE_W));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run --set coreW=0.3 | coreW is 0.3, but only a body with a core has it; add layers=2.",
        "search --vary coreK=0:0.1 | coreK cannot vary, as only a body with a core has it; add --set layers=2.",
        "search --target coreCellCount=100 | it needs --set layers=2.",
        "search --objective regrow-arms --target arms=2 | at least 3",
        "sweep --vary w=0.46,0.47 --across Ro=0.1 | R is 1.27, but must be below Ro"
      })
  void refusesInOneSentence(String command, String cause) {
    Invocation.of(command + " --out %", folder.resolve("out")).assertRefusal(cause);
  }
}
