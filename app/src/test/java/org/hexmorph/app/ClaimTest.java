package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hexmorph.app.paper.Chapter;
import org.hexmorph.app.paper.Claim;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Domain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimTest {
  private static final List<Outcome> RUNS =
      DoubleStream.of(10.2, 20, 29.6)
          .mapToObj(value -> new Outcome(value < 25 ? Fate.SPOT : Fate.MESH, measure -> value))
          .toList();

  @ParameterizedTest
  @CsvSource({
    "| holes=30,reproduced",
    "| holes=30.0,not reproduced",
    "| words | fate=spot,reproduced",
    "| words | fate=spot holes=15:,on lucky seeds only",
    "| words | holes=:5,not reproduced"
  })
  void theVerdictFollowsFromTheRuns(String claim, String verdict) {
    assertThat(Claim.parse(claim).judge(RUNS).verdict()).isEqualTo(verdict);
  }

  @Test
  void everyClaimIsAboutOnePointOfItsExperiment() {
    assertThat(Chapter.all())
        .hasSizeGreaterThan(10)
        .allSatisfy(
            experiment -> {
              Map<Parameter, Domain> varied = experiment.plan().space().varied();
              for (Claim claim : experiment.claims()) {
                Parameters point = Parameters.parse(claim.setting());
                assertThat(Splitter.on(' ').splitToList(claim.setting())).hasSize(varied.size());
                varied.forEach(
                    (parameter, domain) ->
                        assertThat(((Domain.Levels) domain).values())
                            .contains(point.get(parameter)));
                assertThat(claim.judge(RUNS).ours()).contains("3 seeds");
              }
            });
  }
}
