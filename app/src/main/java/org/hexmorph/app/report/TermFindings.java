package org.hexmorph.app.report;

import com.google.common.base.Joiner;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hexmorph.engine.Formula;
import org.hexmorph.search.Study;
import org.hexmorph.search.analysis.Rung;
import org.hexmorph.search.internal.space.Terms;

/** What a study's terms have come to, in words. */
public final class TermFindings {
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
            .collect(Collectors.joining(", "));
    return Optional.of(
        verdict(Rung.of(study))
            + "It was offered %s, and tried %s.".formatted(Joiner.on(", ").join(terms), tried));
  }

  private static String verdict(List<Rung> ladder) {
    if (ladder.isEmpty()) {
      return "";
    }
    if (ladder.size() == 1 || ladder.get(0).terms() > 0) {
      return "The ladder is not yet whole, so nothing can be said of its terms. ";
    }
    Rung first =
        ladder.stream()
            .filter(
                rung -> ladder.stream().noneMatch(other -> other.beaten().contains(rung.terms())))
            .findFirst()
            .orElseThrow();
    if (first.terms() == 0) {
      return "No rung with terms beats the one without on fresh seeds, so that is rank 1. ";
    }
    return ladder.stream()
        .filter(rung -> rung.terms() > 0)
        .flatMap(
            rung ->
                Optional.of(
                    rung.beaten().stream()
                        .filter(lower -> lower < rung.terms())
                        .map(String::valueOf)
                        .toList())
                    .filter(lower -> !lower.isEmpty())
                    .map(lower -> "rung " + rung.terms() + " beats " + String.join(" and ", lower))
                    .stream())
        .collect(
            Collectors.joining(
                "; ",
                "A rung is the best set with so many terms. On fresh seeds, ",
                ". Rank 1 has "
                    + Terms.inWords(first.terms())
                    + ", as the simplest that no other beats. "));
  }
}
