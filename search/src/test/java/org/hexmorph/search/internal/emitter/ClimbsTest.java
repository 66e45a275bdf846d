package org.hexmorph.search.internal.emitter;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.race.Candidate;
import org.junit.jupiter.api.Test;

class ClimbsTest {
  private final Climbs climbs = new Climbs();

  private static Candidate leader(long origin, double score) {
    Candidate set = new Candidate(origin, new double[] {0.5}, new double[0], origin, origin);
    Summary summary = Summary.ofColumns(name -> name.equals("seeds") ? 1 : score);
    set.accept(new Result(origin, Preset.REFERENCE.parameters(), 1, 0, false, 0, summary), score);
    return set;
  }

  @Test
  void theLaterAnOriginsPlaceTheFewerItsStints() {
    List<Candidate> leaders = List.of(leader(7, 0.7), leader(3, 0.6), leader(5, 0.5));
    assertThat(
            Stream.generate(() -> climbs.next(leaders, true))
                .limit(22)
                .collect(groupingBy(climb -> climb.origin, counting())))
        .isEqualTo(Map.of(7L, 12L, 3L, 6L, 5L, 4L));
  }

  @Test
  void aClimbGoesOnAfterItsRestUnlessItsKinHaveLeftItBehind() {
    Climb first = climbs.next(List.of(leader(1, 0.5)), true);
    climbs.rest(first);
    assertThat(climbs.next(List.of(leader(1, 0.55)), true)).isSameAs(first);
    climbs.rest(first);
    assertThat(climbs.next(List.of(leader(1, 0.7)), true)).isNotSameAs(first);
  }

  @Test
  void noTwoClimbersShareAClimb() {
    List<Candidate> leaders = List.of(leader(1, 0.5));
    climbs.rest(climbs.next(leaders, true));
    assertThat(climbs.next(leaders, true)).isNotSameAs(climbs.next(leaders, true));
  }
}
