package org.hexmorph.search.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.internal.sort.RungTests;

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
    List<Result> best = study.rungs();
    RungTests tests = new RungTests(best, study.plan().space());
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
