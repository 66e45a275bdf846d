package org.hexmorph.search.internal.emitter;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.race.Candidate;
import org.junit.jupiter.api.Test;

class TrailheadsTest {
  private final Trailheads trailheads = new Trailheads();

  private static Candidate set(long id, double gene, double success) {
    Candidate set = new Candidate(id, new double[] {gene}, new double[] {gene}, id);
    Summary summary = Summary.ofColumns(name -> name.equals("seeds") ? 1 : success);
    set.accept(new Result(id, Preset.REFERENCE.parameters(), 1, 0, false, id, summary), success);
    return set;
  }

  @Test
  void eachFindInTurnIsTheFarthestFromAllStarts() {
    List<Candidate> sets = List.of(set(1, 0.1, 1), set(2, 0.85, 1), set(3, 0.5, 1), set(4, 0.9, 1));
    List<Long> starts = new ArrayList<>();
    while (starts.size() < sets.size()) {
      Candidate start = trailheads.farthest(sets).orElseThrow();
      trailheads.add(start);
      starts.add(start.id);
    }
    assertThat(starts).containsExactly(1L, 4L, 3L, 2L);
  }

  @Test
  void aSetThatHasNeverPassedIsNoFind() {
    assertThat(trailheads.farthest(List.of(set(1, 0.1, 0)))).isEmpty();
  }

  @Test
  void onlyTheLatestStartsAreRemembered() {
    List<Candidate> sets = IntStream.range(0, 65).mapToObj(i -> set(i, i / 65.0, 1)).toList();
    Lists.reverse(sets).forEach(trailheads::add);
    // Were all remembered, all would be equally near, and the oldest would be taken.
    assertThat(trailheads.farthest(sets)).contains(sets.get(64));
    assertThat(trailheads.farthest(sets.subList(0, 64))).contains(sets.get(0));
  }
}
