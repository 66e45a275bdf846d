package org.hexmorph.search.internal.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RaceTest {
  private final Archive archive = new Regimes(false);

  private static Candidate tested(long id, long niche, double score) {
    Candidate set = new Candidate(id, new double[0], new double[0], niche);
    run(set, score);
    return set;
  }

  private static void run(Candidate set, double score) {
    int seeds = Race.seeds(set).orElse(1);
    boolean confirms = Race.confirms(set);
    set.enter();
    set.accept(
        new Result(
            set.id,
            Preset.REFERENCE.parameters(),
            set.runs + seeds,
            0,
            confirms,
            set.niche,
            Summary.ofColumns(name -> name.equals("seeds") ? seeds : score)),
        score);
  }

  @Test
  void aReportedScoreCountsOnlyOnceALargerBlockReplacesIt() {
    Candidate set = tested(1, 1, 0.9);
    DoubleStream.of(0.9, 0.9, 0.1).forEach(score -> run(set, score));
    assertThat(set.hope()).isEqualTo(0.9);
    set.enter();
    assertThat(set.hope()).isCloseTo((12 * 0.9 + 16 * 0.1) / 28, within(1e-4));
  }

  @Test
  void theLaterAPlaceTheFewerItsSeeds() {
    archive.update(
        LongStream.rangeClosed(1, 100).mapToObj(id -> tested(id, id, 1 - id / 100.0)).toList(),
        List.of());
    for (List<Candidate> due = archive.due(1); !due.isEmpty(); due = archive.due(1)) {
      due.forEach(set -> run(set, set.hope()));
    }
    assertThat(Stream.of(1, 10, 20, 30, 50, 100).map(place -> archive.elites().get(place - 1).runs))
        .containsExactly(1344, 832, 512, 312, 184, 104);
  }

  @ParameterizedTest
  @CsvSource({"0.51,false", "0.55,true"})
  void aHigherMeanOfFewSeedsRanksFirstOnlyIfItIsClearlyHigher(double score, boolean first) {
    Candidate veteran = tested(1, 1, 0.5);
    IntStream.range(0, 7).forEach(block -> run(veteran, 0.5));
    Candidate upstart = tested(2, 2, score);
    IntStream.range(0, 4).forEach(block -> run(upstart, score));
    assertThat(upstart.standing() > veteran.standing()).isEqualTo(first);
  }

  @Test
  void aNicheKeepsItsSteadyEliteBesideItsLuckiestChallenger() {
    Candidate steady = tested(1, 7, 0.8);
    IntStream.range(0, 2).forEach(block -> run(steady, 0.8));
    archive.update(
        List.of(steady, tested(2, 7, 0.95), tested(3, 7, 1), tested(4, 8, 0.1)), List.of());
    assertThat(archive.elites()).extracting(set -> set.id).containsExactly(1L, 4L);
    assertThat(archive.due(999)).extracting(set -> set.id).containsExactly(1L, 3L, 4L);
  }

  @Test
  void aGivenSetIsNotMarkedDownAndIsConfirmedFirst() {
    Candidate given = tested(9, 9, 0.2);
    given.given = true;
    archive.update(List.of(tested(1, 1, 0.9), given), List.of());
    assertThat(given.standing()).isEqualTo(0.2);
    assertThat(archive.due(1)).startsWith(given);
  }

  @Test
  void aHigherFirstScoreThanEnoughIsNoAdvantageUnlessItLeaps() {
    List<Candidate> field =
        new ArrayList<>(LongStream.rangeClosed(1, 7).mapToObj(id -> tested(id, id, 0.3)).toList());
    field.forEach(set -> run(set, 0.3));
    field.addAll(
        List.of(tested(8, 8, 0.95), tested(9, 9, 0.5), tested(10, 10, 0.3), tested(11, 11, 0.2)));
    assertThat(Race.due(field, Race.SELECTING, 999))
        .extracting(set -> set.id)
        .endsWith(8L, 10L, 9L, 11L);
  }

  @Test
  void betterNewcomersDoNotPutOffTheConfirmationOfANewFirst() {
    List<Candidate> field =
        LongStream.rangeClosed(1, 4).mapToObj(id -> tested(id, id, 1 - id / 5.0)).toList();
    int[] furtherBlocks = {1, 1, 2, 3};
    for (int i = 0; i < field.size(); i++) {
      Candidate set = field.get(i);
      IntStream.range(0, furtherBlocks[i]).forEach(block -> run(set, set.hope()));
    }
    assertThat(Race.due(field, Integer.MAX_VALUE, 1)).containsExactly(field.get(2));
  }
}
