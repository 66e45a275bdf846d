package org.hexmorph.app.report;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Joiner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hexmorph.engine.Formula;
import org.hexmorph.search.Result;
import org.hexmorph.search.Space;
import org.hexmorph.search.Study;
import org.hexmorph.search.analysis.Rung;
import org.hexmorph.search.internal.sort.Cells;
import org.hexmorph.search.internal.space.Terms;

/** What a study's terms have come to, in words. */
public final class TermFindings {
  /** A plain search is often still climbing after so many sets. */
  private static final int FEW_SETS = 2000;

  private TermFindings() {}

  /** Empty unless the study is offered terms. */
  public static Optional<String> of(Study study) {
    List<Formula> terms = study.plan().space().terms();
    if (terms.isEmpty()) {
      return Optional.empty();
    }
    String tried =
        IntStream.rangeClosed(0, new Terms(terms).most())
            .mapToObj(
                count ->
                    study.setsTried(count) + (count == 0 ? " sets with no term" : " with " + count))
            .collect(joining(", "));
    List<String> sentences = new ArrayList<>(verdict(study));
    sentences.add("It was offered %s, and tried %s.".formatted(Joiner.on(", ").join(terms), tried));
    return Optional.of(String.join(" ", sentences));
  }

  private static List<String> verdict(Study study) {
    List<Rung> ladder = Rung.of(study);
    if (ladder.isEmpty()) {
      return List.of();
    }
    if (ladder.size() == 1 || ladder.get(0).terms() > 0) {
      return List.of("The ladder is not yet whole, so nothing can be said of its terms.");
    }
    Space space = study.plan().space();
    Result first = study.leaders().get(0);
    int terms = space.termCount(first.parameters());
    List<String> sentences = new ArrayList<>();
    sentences.add(
        terms == 0
            ? "On fresh seeds, no set with terms has a clearly higher score than the best without, so that is rank 1."
            : "%s Rank 1 has %s, as the simplest that no other beats."
                .formatted(wins(ladder), Terms.inWords(terms)));
    ladder.stream()
        .filter(rung -> rung.result().summary().successLow() > first.summary().successHigh())
        .findFirst()
        .ifPresent(
            surer ->
                sentences.add(
                    "But the set with %s succeeds clearly more often, on %s against %s."
                        .formatted(
                            Terms.inWords(surer.terms()),
                            Cells.percent(surer.result().summary().success()),
                            Cells.percent(first.summary().success()))));
    if (terms > 0 && study.plan().givenSets().stream().anyMatch(set -> space.termCount(set) > 0)) {
      sentences.add(
          "That is no fair test of the terms, as a set with some had a head start; for one, start from a set without.");
    } else if (terms > 0 && study.setsTried(0) < FEW_SETS) {
      sentences.add("Few sets without a term have been tried, so those may yet catch up.");
    }
    return sentences;
  }

  private static String wins(List<Rung> ladder) {
    List<String> wins = new ArrayList<>();
    for (Rung rung : ladder) {
      List<String> beaten =
          rung.beaten().stream()
              .filter(other -> other < rung.terms())
              .map(other -> other == 0 ? "none" : other.toString())
              .toList();
      if (!beaten.isEmpty()) {
        wins.add(
            Terms.inWords(rung.terms())
                + (rung.terms() == 1 ? " beats " : " beat ")
                + String.join(" and ", beaten));
      }
    }
    return "In score on fresh seeds, " + String.join("; ", wins) + ".";
  }
}
