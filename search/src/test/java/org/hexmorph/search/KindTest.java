package org.hexmorph.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hexmorph.engine.Assay;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.internal.kind.Kind;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KindTest {
  private static final Map<Measure, Double> SPOT =
      Map.of(
          Measure.PEAK_AREA,
          200.0,
          Measure.ACTIVE_CELLS,
          200.0,
          Measure.SWING,
          1.1,
          Measure.GAIN,
          1.0,
          Measure.COMPONENTS,
          1.0,
          Measure.CIRCULARITY,
          0.9,
          Measure.LIMBS,
          1.0,
          Measure.SPREAD,
          25.0,
          Measure.THICKNESS,
          3.0);

  private static Summary onSeeds(String settings, int seeds) {
    Parameters set = Parameters.parse(settings + " radius=7");
    return Summary.of(
        LongStream.rangeClosed(1, seeds)
            .parallel()
            .mapToObj(seed -> new Assay().run(new Trial(set, seed, 10_000)))
            .toList(),
        outcome -> 0);
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource({
    "X=32 Y=57 w=0.4073 G=3.0555 R=2.1696 Ro=58.0072 k=0.0553,pulsing body",
    "X=22 Y=62 w=0.2531 G=2.5098 R=4.3276 Ro=39.2131 k=0.0387 death=anywhere,living ring",
    "X=13 Y=45 w=0.248 G=2.0407 R=2.9433 Ro=8.7676 k=0.0337 growth=simultaneous,roaming spot",
    "X=36 Y=61 w=0.557 G=2.5814 R=1.5775 Ro=56.9545 k=0.0381,throbbing strands",
    // It is a ring until step 1,000.
    "X=3 Y=19 w=0.0745 G=1.5208 R=1.8457 Ro=294.5205 k=0.0691 death=anywhere growth=simultaneous,living strands",
    // It pulses, and then dies.
    "X=37 Y=60 w=0.4631 G=2.8028 R=2.0795 Ro=184.3714 k=0.0543,",
    // Each seed ends differently.
    "X=23 Y=63 w=0.2618 G=2.4249 R=4.3832 Ro=33.1411 k=0.0391 death=anywhere,"
  })
  void findsGetTheirNamesAndDecoysDoNot(String settings, String kind) {
    // Four seeds give a name only if all agree, which is stricter than eight in ten.
    assertThat(onSeeds(settings, kind == null ? 10 : 4).kind())
        .isEqualTo(Optional.ofNullable(kind));
  }

  @Test
  void theHeartBeatsEveryFifteenSteps() {
    Outcome heart = new Assay().run(new Trial(Preset.HEART.parameters(), 1, 10_000));
    assertThat(heart.get(Measure.PERIOD)).isEqualTo(15);
    assertThat(heart.get(Measure.PEAK_AREA)).isEqualTo(212);
    assertThat(heart.get(Measure.SWING)).isEqualTo(212.0 / 23);
  }

  @Test
  void theStarfishIsAStarOfSixArms() {
    Parameters uncut = Preset.STARFISH.parameters().with("halveStep=none");
    assertThat(Kind.of(new Assay().run(new Trial(uncut, 1, 2000))).map(Kind::name))
        .contains("living star of 6 arms");
  }

  @Test
  void aShortRunOrOneThatIsCutHasNoKind() {
    Parameters heart = Preset.HEART.parameters();
    assertThat(
            List.of(
                new Trial(heart, 1, 999),
                new Trial(heart.with("halveStep=50 halvings=1"), 1, 1000)))
        .allSatisfy(trial -> assertThat(Kind.of(new Assay().run(trial))).isEmpty());
    assertThat(Kind.of(new Assay().run(new Trial(heart, 1, 1000)))).isPresent();
  }

  @ParameterizedTest
  @CsvSource({
    "swing=2 rhythm=0.8 period=15,pulsing body",
    "swing=1.99 rhythm=0.8 period=15,throbbing body",
    "swing=2 rhythm=0.79 period=15,living spot",
    "swing=2 rhythm=0.8 period=15 peakArea=2001,throbbing body",
    "swing=2 rhythm=0.8 period=15 components=2,throbbing group of 2 spots",
    "largeHoles=1 holes=1,living ring",
    "largeHoles=1 holes=1 swing=1 steadiness=1,still ring",
    "largeHoles=2 holes=2 circularity=0.2,living sieve",
    // A worm that curls into loops looks the same, however thick it is.
    "largeHoles=8 holes=8 circularity=0.05 gain=1.4 thickness=1.8,growing net",
    "largeHoles=8 holes=8 circularity=0.05 gain=1.4 thickness=3.2,growing net",
    // A huge disc is no maze.
    "spread=193 coverage=0.5 steadiness=0.9 thickness=13 peakArea=11000,large living spot",
    "spread=193 coverage=0.5 steadiness=0.9 thickness=3 peakArea=11000,coarse living maze",
    "drift=9 straightness=0.95,gliding spot",
    "drift=9 straightness=0.3,roaming spot",
    // Two things fake a glider: a worm that grows at one end, and a stripe round the torus.
    "drift=9 straightness=0.95 gain=1.15 arms=2 circularity=0.2 spread=40,roaming worm",
    "drift=9 straightness=0.95 hollow=1 steadiness=0.4,living strands",
    // Two hexagons that have joined are no worm, and a ragged disc is no remnant.
    "arms=2 circularity=0.4 swing=1 steadiness=1,still spot",
    "limbs=0 circularity=0.5 swing=1 steadiness=1,still spot",
    "limbs=0 circularity=0.2 thickness=1 swing=1 steadiness=1,remnant",
    "peakArea=600,large living spot",
    "swing=3,fitful spot",
    "swing=3 peakArea=64,living spot",
    "hollow=1 coverage=0.87 steadiness=0.9,living pitted sheet",
    "hollow=1 coverage=0.87 steadiness=0.9 thickness=1.4,living carpet",
    "hollow=1 coverage=0.5 thickness=4.5 steadiness=-0.4,travelling waves",
    "hollow=1 coverage=0.5 thickness=4.5 steadiness=-0.39,boiling clouds",
    "drift=20,glider",
    "drift=70,swift glider",
    "hollow=1 coverage=0.06 steadiness=-0.07,travelling front",
    "hollow=1 coverage=0.3 holes=6 steadiness=-0.06,spiral waves",
    "hollow=1 coverage=0.3 components=20 steadiness=0.1,boiling foam",
    "coreCellCount=161,bare core",
    "coreCellCount=160,living core with a coat",
    "coreCellCount=100 arms=6,living star of 6 arms",
    // The pieces and arms of a flare are gone a few steps later.
    "coreCellCount=100 arms=6 swing=1.4,flaring core",
    "coreCellCount=100 components=3 swing=1.4,flaring core",
    "coreCellCount=100 components=3,living core with satellites",
    "coreCellCount=100 components=3 swing=1.4 filaments=0.2,living core with a halo",
    "coreCellCount=100 largeHoles=1 swing=1 steadiness=1,still core with loops",
    "coreCellCount=100 holes=3 filaments=0.12 swing=1 steadiness=1,still core with a halo",
    "coreCellCount=100 swing=1.4 rhythm=0.8 period=15,throbbing core",
    "coreCellCount=100 swing=2 rhythm=0.8 period=15,pulsing body"
  })
  void aWordIsGivenOnlyWithinItsBorders(String changes, String kind) {
    assertThat(Kind.of(spotWith(changes)).map(Kind::name)).contains(kind);
  }

  @Test
  void seedsThatDivideOverOneWordKeepTheOthers() {
    List<Outcome> rings =
        IntStream.range(0, 10)
            .mapToObj(seed -> spotWith("largeHoles=1 peakArea=" + (450 + 100 * (seed % 2))))
            .toList();
    assertThat(Summary.of(rings, outcome -> 0).kind()).contains("living ring");
  }

  @Test
  void eightSeedsInTenMustAgree() {
    for (int rings : List.of(7, 8)) {
      Summary summary =
          Summary.of(
              LongStream.range(0, 10)
                  .mapToObj(seed -> spotWith(seed < rings ? "largeHoles=1" : "holes=0"))
                  .toList(),
              outcome -> 0);
      assertThat(summary.kindShare()).isEqualTo(rings / 10.0);
      assertThat(summary.kind().isPresent()).isEqualTo(rings == 8);
    }
  }

  static Outcome spotWith(String changes) {
    Map<String, String> changed = Splitter.on(' ').withKeyValueSeparator('=').split(changes);
    return new Outcome(
        Fate.SPOT,
        measure ->
            changed.containsKey(measure.label())
                ? Double.parseDouble(changed.get(measure.label()))
                : SPOT.getOrDefault(measure, 0.0));
  }
}
