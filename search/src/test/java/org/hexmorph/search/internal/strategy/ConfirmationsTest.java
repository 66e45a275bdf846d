package org.hexmorph.search.internal.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;
import org.junit.jupiter.api.Test;

class ConfirmationsTest {
  private final Confirmations confirmations = new Confirmations(false);

  private static Candidate tested(long id, long niche, double mean) {
    Candidate candidate = new Candidate(id, new double[0], Preset.REFERENCE.parameters(), niche);
    candidate.add(result(candidate.test(24), mean));
    return candidate;
  }

  private static Result result(Job job, double score) {
    return new Result(
        job.id(),
        job.parameters(),
        job.earlierRuns() + job.seeds(),
        0,
        job.confirms(),
        job.niche(),
        Summary.ofColumns(name -> name.equals("seeds") ? job.seeds() : score));
  }

  private List<Job> round(LongToDoubleFunction score, Candidate... nominees) {
    List<Job> jobs = confirmations.propose(Stream.of(nominees), 9, Confirmations.Pace.STEADY);
    confirmations.accept(
        jobs.stream().map(job -> result(job, score.applyAsDouble(job.id()))).toList());
    return jobs;
  }

  @Test
  void onlyTheBestOfANicheIsConfirmed() {
    assertThat(round(id -> 0.5, tested(1, 7, 0.8), tested(2, 7, 0.9), tested(3, 8, 0.4)))
        .extracting(Job::id)
        .containsExactly(2L, 3L);
  }

  @Test
  void aShownScoreChangesNoRankUntilALargerBlockReplacesIt() {
    round(id -> id == 1 ? 0.1 : 1, tested(1, 1, 0.9), tested(2, 2, 0.8));
    assertThat(confirmations.best()).isEqualTo(0.1);
    assertThat(round(id -> id == 1 ? 0.2 : 0.95))
        .extracting(Job::seeds, Job::earlierRuns)
        .containsOnly(tuple(28, 44));
    assertThat(confirmations.best()).isEqualTo(0.95);
  }

  @Test
  void aNicheKeepsOnlyItsFittest() {
    assertThat(Candidate.fittest(List.of(11, 25, 13, 12, 21, 31), n -> n % 10, n -> n / 10, 2, 4))
        .containsExactly(25, 13, 12, 21);
  }

  @Test
  void firstScoresThatDoNotHoldUpLoseTheirPromiseAndSlowlyRegainIt() {
    FirstScoreCalibration calibration = new FirstScoreCalibration();
    Candidate lucky = new Candidate(1, new double[0], Preset.REFERENCE.parameters(), 0);
    lucky.add(result(lucky.test(1), 1));
    IntStream.range(0, 20).forEach(i -> calibration.learn(lucky, result(lucky.test(3), 0.1)));
    assertThat(calibration.promise(lucky)).isCloseTo(0.2, within(0.03));
    assertThat(calibration.promise(tested(2, 0, 1))).isEqualTo(1);
    IntStream.range(0, 40).forEach(i -> calibration.forgive());
    assertThat(calibration.promise(lucky)).isEqualTo(1);
  }

  @Property(tries = 200, seed = "1")
  void stepsReflectIntoTheUnitInterval(@ForAll @DoubleRange(min = -1, max = 2) double value) {
    assertThat(StepMutator.reflect(value))
        .isLessThan(1)
        .isCloseTo(value < 0 ? -value : value > 1 ? 2 - value : value, within(1e-9));
  }
}
