package org.hexmorph.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.internal.table.Database;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PopulationTest {
  @TempDir Path folder;

  /** Higher ground all around one set, and too little of it for random sets to hit. */
  private static double basin(Parameters middle, Parameters set) {
    if (set.equals(middle)) {
      return 0.6;
    }
    return Stream.of(Parameter.X, Parameter.Y, Parameter.W, Parameter.G, Parameter.R)
            .allMatch(one -> Math.abs(set.get(one) / middle.get(one) - 1) < 0.04)
        ? 0.9
        : 0;
  }

  /** The best score of a study that held one lone find when an earlier revision left it. */
  private double carriedOn(int seed) {
    Plan plan = Studies.byHeight("seed=" + seed);
    Path scout = folder.resolve("scout" + seed);
    Studies.run(plan, scout, 200, Studies.landscape(trial -> 0));
    Parameters find = Studies.results(scout).get(0).parameters();
    Path study = folder.resolve("study" + seed);
    Studies.run(
        plan, study, 200, Studies.landscape(trial -> trial.parameters().equals(find) ? 0.6 : 0));
    try (Database database = Studies.database(study)) {
      database.execute("UPDATE checkpoint SET strategyRevision = 1");
    }
    return Studies.run(
            plan, study, 6000, Studies.landscape(trial -> basin(find, trial.parameters())))
        .headway()
        .value();
  }

  @Tag("long")
  @Test
  void aStudyThatAnEarlierRevisionBeganIsBredFromItsBestSet() {
    assertThat(
            IntStream.rangeClosed(1, 10).parallel().mapToDouble(this::carriedOn).boxed().toList())
        .filteredOn(best -> best > 0.6)
        .hasSizeGreaterThanOrEqualTo(5);
  }
}
