package org.hexmorph.search.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hexmorph.search.Result;
import org.hexmorph.search.Space;
import org.hexmorph.search.Study;
import org.hexmorph.search.internal.sort.RungTests;
import org.hexmorph.search.internal.sort.Sort;
import org.hexmorph.search.internal.sort.Sorts;

/**
 * The best set with so many added terms, in a search that was offered terms.
 *
 * @param p of the test of its score against the next rung below, after Holm's correction for all
 *     pairs of rungs; NaN for the lowest
 * @param verdict "better", "worse" or "no clear difference"; "baseline" for the rung without a
 *     term, and "not tested" for another with none below it
 * @param beaten the numbers of terms of the simpler rungs that it beats
 */
public record Rung(int terms, Result result, double p, String verdict, List<Integer> beaten) {
  /** The ladder, from the simplest rung up. A rung is missing until it has a confirmed set. */
  public static List<Rung> of(Study study) {
    Space space = study.plan().space();
    if (Sorts.of(study.plan()).pictures().diagram().filter(Sort.Diagram.LADDER::equals).isEmpty()) {
      return List.of();
    }
    List<Result> best =
        study.leaders().stream()
            .filter(Result::confirmed)
            .sorted(Comparator.comparingInt(result -> space.termCount(result.parameters())))
            .toList();
    RungTests tests = new RungTests(best, space);
    return IntStream.range(0, best.size())
        .mapToObj(
            i ->
                new Rung(
                    tests.terms(i),
                    best.get(i),
                    tests.pOfStep(i),
                    tests.verdict(i),
                    tests.beaten(i)))
        .toList();
  }
}
