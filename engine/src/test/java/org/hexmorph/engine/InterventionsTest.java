package org.hexmorph.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hexmorph.engine.Experiment.Drawn;
import org.junit.jupiter.api.Test;

class InterventionsTest {
  private static final String STILL = "R=-9 G=9 ";

  private static Body moved(Body body, int columns, int rows) {
    int size = body.size();
    return Body.of(
        size,
        body.cells()
            .map(
                cell ->
                    Math.floorMod(cell / size + rows, size) * size
                        + Math.floorMod(cell % size + columns + (rows & (cell / size) & 1), size)));
  }

  private static Body union(Body... bodies) {
    return Body.of(bodies[0].size(), Arrays.stream(bodies).flatMapToInt(Body::cells));
  }

  private static Outcome run(String settings, int steps, Body start) {
    return new Assay()
        .run(
            new Trial(
                Parameters.parse(settings), Experiment.of("", steps).with(Drawn.START, start), 1));
  }

  @Property(tries = 60, seed = "1")
  void aBodyOverlapsItselfWhereverItLies(
      @ForAll @IntRange(max = 149) int columns, @ForAll @IntRange(max = 149) int rows) {
    Body crescent = Body.disc(150, 12).halved(30);
    assertThat(moved(crescent, columns, rows).overlap(crescent)).isEqualTo(1);
    assertThat(moved(crescent, columns, rows).halved(200).overlap(crescent.halved(200)))
        .isGreaterThan(0.9);
  }

  @Test
  void overlapIsSharedCellsOverAllCells() {
    assertThat(Body.disc(150, 5).overlap(Body.disc(150, 10))).isEqualTo(81.0 / 317);
    assertThat(Body.disc(150, 5).overlap(Body.of(150, IntStream.empty()))).isZero();
  }

  @Test
  void aHalvingTakesTheSideThatItNames() {
    Body disc = Body.disc(150, 10);
    assertThat(disc.halved(90).cells()).hasSize(159).allMatch(cell -> cell / 150 >= 75);
    assertThat(disc.halved(0).cells()).hasSize(159).allMatch(cell -> cell % 150 <= 75);
  }

  @Test
  void theFounderIsTheSmallerOfTheMiddleTwoAndCrumbsDoNotCount() {
    Body pieces =
        union(
            Body.disc(150, 3),
            moved(Body.disc(150, 4), 75, 0),
            moved(Body.disc(150, 5), 30, 30),
            moved(Body.disc(150, 6), 0, 74),
            moved(Body.disc(150, 2), 20, 0));
    Outcome outcome = run(STILL + "isolateStep=5", 50, pieces);
    assertThat(
            List.of(
                outcome.get(Measure.FOUNDER_AREA),
                outcome.get(Measure.ACTIVE_CELLS),
                outcome.get(Measure.OFFSPRING)))
        .containsExactly(49.0, 49.0, 1.0);
    assertThat(pieces.pieceAt(75 * 150).count()).isEqualTo(49);
  }

  @Test
  void aLoneBodyHasNoFounderAndNoOffspring() {
    Outcome outcome = run(STILL + "isolateStep=5", 50, Body.disc(150, 5));
    assertThat(outcome.get(Measure.FOUNDER_AREA)).isNaN();
    assertThat(outcome.get(Measure.OFFSPRING)).isZero();
  }

  @Test
  void aFounderKeepsItsTokens() {
    Parameters inheriting = Parameters.parse(STILL + "k=0.01");
    Simulation isolated = new Simulation(inheriting, 1);
    isolated.restart(
        inheriting.with("isolateStep=4"),
        1,
        union(Body.disc(150, 4), moved(Body.disc(150, 5), 30, 30)));
    Simulation alone = new Simulation(inheriting.with("radius=4"), 1);
    isolated.advanceTo(4);
    alone.advanceTo(4);
    assertThat(isolated.potentials()).isEqualTo(alone.potentials());
  }

  @Test
  void aStumpThatDoesNothingShrinksWithEachHalvingWhileItsTwinLasts() {
    Outcome outcome = run(STILL + "halveStep=10 halveEvery=5", 25, Body.disc(150, 10));
    assertThat(
            List.of(
                outcome.get(Measure.FORM_AREA),
                outcome.get(Measure.ACTIVE_CELLS),
                outcome.get(Measure.HEALINGS),
                outcome.get(Measure.UNCUT_OVERLAP)))
        .containsExactly(317.0, 40.0, 0.0, 1.0);
    assertThat(outcome.get(Measure.OVERLAP)).isEqualTo(40.0 / 317);
  }

  @Test
  void aRunEndsOnceItsFailureIsCertain() {
    Limits impatient = new Limits(9999, 9999, row -> row.simulation().step() == 33);
    Trial trial =
        new Trial(Parameters.parse("w=0.48"), Experiment.of("", 999).withLimits(impatient), 1);
    assertThat(new Assay().run(trial).get(Measure.TIME_STEP)).isEqualTo(33);
  }

  @Property(tries = 8, seed = "1")
  void aHealingTakesUntilTheBodyFirstOverlapsItsFormEnough(@ForAll long seed) {
    Parameters healer = Preset.HEALER.parameters().with("halveStep=200 halvings=1");
    Simulation plain = new Simulation(healer, seed);
    plain.advanceTo(200);
    while (plain.step() < 350 && plain.body().overlap(plain.form().orElseThrow()) < 0.8) {
      plain.advance();
    }
    Outcome outcome = new Assay().run(new Trial(healer, seed, 350));
    assertThat(outcome.get(Measure.HEALING_STEPS)).isEqualTo(plain.step() - 200);
  }

  @Test
  void theRecoveryOfABodyAcrossTheWrapIsThatOfOneAwayFromIt() {
    String cut = STILL + "cutStep=5 cutRows=70";
    Body disc = Body.disc(150, 20);
    Parameters growing = Parameters.parse(cut);
    for (Body body : List.of(disc, moved(disc, 75, 0))) {
      Outcome outcome =
          new Assay()
              .run(
                  new Trial(growing, Experiment.of("", 20).with(Drawn.START, body), 1),
                  row -> {
                    if (row.simulation().step() == 10) {
                      row.simulation().intervene(growing.with("cutRows=70"), body);
                    }
                  },
                  () -> false);
      assertThat(outcome.get(Measure.RECOVERY_INDEX)).isCloseTo(1, within(1e-9));
      assertThat(outcome.get(Measure.RECOVERY_STEPS)).isEqualTo(6);
    }
  }

  @Test
  void whatRegrowsAfterACutAtTheFirstStepLiesOutsideTheStart() {
    Parameters cut = Parameters.parse("halveStep=1 halvings=1 halveAngle=0");
    Outcome fromStump =
        new Assay()
            .run(
                new Trial(
                    cut.with("halveStep=none"),
                    Experiment.of("", 60).with(Drawn.START, new Simulation(cut, 1).body()),
                    1));
    Outcome outcome = new Assay().run(new Trial(cut, 1, 60));
    assertThat(List.of(outcome.get(Measure.LIMBS), outcome.get(Measure.LIMB_LENGTH)))
        .containsExactly(fromStump.get(Measure.LIMBS), fromStump.get(Measure.LIMB_LENGTH));
  }
}
