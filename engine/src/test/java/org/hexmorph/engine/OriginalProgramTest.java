package org.hexmorph.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where no chance is involved, the engine gives the original program's numbers. */
class OriginalProgramTest {
  @ParameterizedTest
  @CsvSource({
    "disc,''",
    "limbs,''",
    "limbs-across-the-edges,''",
    "mesh-x9-y18,X=9 Y=18 w=0.5",
    "limbs-formula2,formula=2",
    "limbs-inherit,k=0.06"
  })
  void potentialsMatch(String file, String settings) {
    Map<Integer, SortedMap<Integer, Double>> steps = new TreeMap<>();
    for (String[] row : ReferenceData.rows("potentials/" + file + ".csv")) {
      double[] v = ReferenceData.numbers(row, 0);
      steps
          .computeIfAbsent((int) v[0], step -> new TreeMap<>())
          .put((int) (v[2] * 150 + v[1]), v[3]);
    }
    assertThat(steps).isNotEmpty();
    Parameters parameters = Parameters.parse(settings);
    for (Kernel kernel : List.of(Kernel.preferred(), Kernel.scalar())) {
      Simulation simulation = new Simulation(parameters, 1, kernel);
      simulation.restart(parameters, 1, Body.of(150, IntStream.empty()));
      for (SortedMap<Integer, Double> cells : steps.values()) {
        simulation.intervene(parameters, Body.of(150, cells.keySet().stream().mapToInt(c -> c)));
        float[] actual = simulation.potentials();
        assertThat(IntStream.range(0, actual.length).mapToDouble(i -> actual[i]).toArray())
            .containsExactly(cells.values().stream().mapToDouble(p -> p).toArray(), within(1e-4));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"boundary,G=50", "anywhere,G=50 R=0.9 death=anywhere", "inherit,G=50 k=0.05"})
  void erosionMatchesInEveryColumn(String file, String settings) {
    Simulation simulation = new Simulation(Parameters.parse(settings), 1);
    List<String[]> rows = ReferenceData.rows("erosion/" + file + ".csv");
    assertThat(rows).hasSizeGreaterThan(3);
    for (String[] row : rows.subList(1, rows.size())) {
      assertThat(simulation.indices().toArray())
          .containsExactly(ReferenceData.numbers(row, 0), within(1.1e-4));
      simulation.advance();
    }
  }
}
