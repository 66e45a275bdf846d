package org.hexmorph.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hexmorph.engine.Assay;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Recording;
import org.hexmorph.engine.Settings;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.internal.race.Front;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** All that an experiment says holds, wherever it is handed in. */
class ExperimentTest {
  private static final Body BAR =
      Body.of(32, IntStream.range(0, 10).map(column -> 16 * 32 + column));

  private static Plan planOf(Experiment experiment, ToDoubleFunction<Outcome> score) {
    return Plan.builder()
        .method(Method.SWEEP)
        .vary(Parameter.W, List.of(0.47))
        .objective(
            "own",
            new Objective() {
              @Override
              public double score(Outcome outcome) {
                return score.applyAsDouble(outcome);
              }

              @Override
              public Experiment experiment() {
                return experiment;
              }
            })
        .build();
  }

  @Test
  void aTrialHasItsExperimentsSettingsWhereItsSetHasTheDefault() {
    Experiment small = Experiment.of("radius=7", 1);
    assertThat(new Assay().run(new Trial(Parameters.parse(""), small, 1)).get(Measure.ACTIVE_CELLS))
        .isEqualTo(149);
    assertThat(
            new Assay()
                .run(new Trial(Parameters.parse("radius=1"), small, 1))
                .get(Measure.ACTIVE_CELLS))
        .isEqualTo(5);
  }

  @Test
  void aStatedDefaultWinsOverTheExperiment() {
    Experiment small = Experiment.of("radius=7 size=64", 1);
    assertThat(new Trial(Settings.parse("radius=20"), small, 1).parameters())
        .isEqualTo(Parameters.parse("size=64"));
  }

  @Test
  void anObjectivesStartWallsAndRecordingHold(@TempDir Path folder) {
    Experiment experiment =
        Experiment.of("size=32", 1)
            .with(Drawn.START, BAR)
            .with(Drawn.WALLS, Body.of(32, BAR.cells().limit(3)))
            .withRecording(new Recording(List.of(), true, false));
    Studies.run(
        planOf(experiment, outcome -> outcome.captures().last().body().count() / 10.0),
        folder,
        1,
        new PoolEvaluator(1));
    assertThat(Studies.results(folder).get(0).summary().score()).isEqualTo(0.7);
  }

  @Test
  void aRunThatIsGivenUpHasNoFrameOfALaterStep() {
    Experiment experiment =
        Experiment.of("G=-9 R=-99 radius=3", 60)
            .withLimits(Limits.ofArea(300))
            .withRecording(new Recording(List.of(60, 2), false, false));
    Outcome outcome = new Assay().run(new Trial(Parameters.parse(""), experiment, 1));
    assertThat(outcome.get(Measure.TIME_STEP)).isBetween(3.0, 59.0);
    assertThat(outcome.captures().frames()).containsOnlyKeys(2);
  }

  @Test
  void aFrontKeepsNoneOneAndUndefinedApart() {
    Front front = new Front(List.of(Aim.of("holes", false), Aim.of("arms", false)), false);
    List<Double> values = List.of(0.0, 1.0, -1.0, 2.0, 0.5, Double.NaN);
    assertThat(Lists.cartesianProduct(values, values))
        .extracting(
            pair ->
                front.niche(
                    new Result(
                        1,
                        Parameters.parse(""),
                        1,
                        1,
                        false,
                        0,
                        0,
                        Condition.Case.NONE,
                        Summary.ofColumns(name -> pair.get(name.equals("holes") ? 0 : 1)))))
        .doesNotHaveDuplicates();
  }
}
