package org.hexmorph.search.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.hexmorph.search.Result;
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
 * @param beaten the numbers of terms of all the rungs that it beats
 */
public record Rung(int terms, Result result, double p, String verdict, List<Integer> beaten) {
  /** The ladder, from the simplest rung up. A rung is missing until it has a confirmed set. */
  public static List<Rung> of(Study study) {
    if (!Sorts.of(study.plan()).exhibits().contains(Sort.Exhibit.LADDER)) {
      return List.of();
    }
    ToIntFunction<Result> terms = result -> study.plan().space().termCount(result.parameters());
    List<Result> best =
        study.leaders().stream()
            .filter(Result::confirmed)
            .sorted(Comparator.comparingInt(terms))
            .toList();
    RungTests tests = new RungTests(best.stream().map(Result::summary).toList());
    return IntStream.range(0, best.size())
        .mapToObj(
            i ->
                new Rung(
                    terms.applyAsInt(best.get(i)),
                    best.get(i),
                    i == 0 ? Double.NaN : tests.p(i, i - 1),
                    i > 0
                        ? verdict(tests, i)
                        : terms.applyAsInt(best.get(0)) == 0 ? "baseline" : "not tested",
                    IntStream.range(0, best.size())
                        .filter(other -> tests.beats(i, other))
                        .mapToObj(other -> terms.applyAsInt(best.get(other)))
                        .toList()))
        .toList();
  }

  private static String verdict(RungTests tests, int rung) {
    return tests.beats(rung, rung - 1)
        ? "better"
        : tests.beats(rung - 1, rung) ? "worse" : "no clear difference";
  }
}
