package org.hexmorph.search.internal.sort;

import com.google.common.base.Joiner;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hexmorph.engine.Formula;
import org.hexmorph.search.Space;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.space.Terms;
import org.hexmorph.search.internal.table.Rows;

/** What a study's terms have come to, in words. */
final class TermFindings {
  /** A plain search is often still climbing after so many sets. */
  private static final int FEW_SETS = 2000;

  private TermFindings() {}

  static String effort(Rows rows) {
    List<Formula> terms = rows.plan().space().terms();
    return IntStream.rangeClosed(0, new Terms(terms).most())
        .mapToObj(
            count -> rows.tried(count) + (count == 0 ? " sets with no term" : " with " + count))
        .collect(
            Collectors.joining(
                ", ", "It was offered " + Joiner.on(", ").join(terms) + ", and tried ", "."));
  }

  static String ofLadder(Rows rows) {
    Space space = rows.plan().space();
    RungTests ladder = new RungTests(rows.ladder(), space);
    if (ladder.rungs.size() < 2 || ladder.terms(0) > 0) {
      return "The ladder is not yet whole, so nothing can be said of its terms. " + effort(rows);
    }
    Summary first = ladder.rungs.get(ladder.first()).summary();
    int terms = ladder.terms(ladder.first());
    StringJoiner sentences = new StringJoiner(" ");
    sentences.add(
        terms == 0
            ? "On fresh seeds, no set with terms has a clearly higher score than the best without, so that is rank 1."
            : "%s Rank 1 has %s, as the simplest that no other beats."
                .formatted(wins(ladder), Terms.inWords(terms)));
    ladder.rungs.stream()
        .filter(rung -> rung.summary().successLow() > first.successHigh())
        .findFirst()
        .ifPresent(
            surer ->
                sentences.add(
                    "But the set with %s succeeds clearly more often, on %s against %s."
                        .formatted(
                            Terms.inWords(space.termCount(surer.parameters())),
                            Cells.percent(surer.summary().success()),
                            Cells.percent(first.success()))));
    if (terms > 0 && rows.plan().givenSets().stream().anyMatch(set -> space.termCount(set) > 0)) {
      sentences.add(
          "That is no fair test of the terms, as a set with some had a head start; for one, start from a set without.");
    } else if (terms > 0 && rows.tried(0) < FEW_SETS) {
      sentences.add("Few sets without a term have been tried, so those may yet catch up.");
    }
    return sentences.add(effort(rows)).toString();
  }

  private static String wins(RungTests ladder) {
    return IntStream.range(0, ladder.rungs.size())
        .filter(rung -> !ladder.beaten(rung).isEmpty())
        .mapToObj(
            rung ->
                Terms.inWords(ladder.terms(rung))
                    + (ladder.terms(rung) == 1 ? " beats " : " beat ")
                    + ladder.beaten(rung).stream()
                        .map(terms -> terms == 0 ? "none" : terms.toString())
                        .collect(Collectors.joining(" and ")))
        .collect(Collectors.joining("; ", "In score on fresh seeds, ", "."));
  }
}
