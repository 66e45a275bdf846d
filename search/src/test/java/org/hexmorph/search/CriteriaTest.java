package org.hexmorph.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hexmorph.engine.Assay;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Preset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CriteriaTest {
  private static List<String> missed(Plan plan, Preset preset) {
    Outcome run = new Assay().run(plan.trial(preset.parameters(), preset.typicalSeed()));
    List<String> missed =
        plan.objective().criteria().stream()
            .filter(criterion -> !criterion.isMet(run))
            .map(criterion -> criterion.name() + " " + criterion.wanted())
            .toList();
    assertThat(plan.objective().succeeds(run)).isEqualTo(missed.isEmpty());
    return missed;
  }

  @Test
  void aTargetIsOneMoreCriterionOfTheTest() {
    assertThat(missed(Plan.builder().build(), Preset.REFERENCE)).isEmpty();
    assertThat(
            missed(
                Plan.builder().objective(Goal.LIMBS).put("target.activeCellCount", "5000:").build(),
                Preset.REFERENCE))
        .containsExactly("activeCellCount 5000:");
  }

  @ParameterizedTest
  @EnumSource(value = Goal.class, mode = EnumSource.Mode.EXCLUDE, names = "CUSTOM")
  void everyObjectiveTestsByCriteriaOfDifferentNames(Goal goal) {
    assertThat(Plan.builder().objective(goal).build().objective().criteria())
        .extracting(Criterion::name)
        .hasSizeGreaterThan(1)
        .doesNotHaveDuplicates();
  }
}
