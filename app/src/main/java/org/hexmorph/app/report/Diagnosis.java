package org.hexmorph.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.internal.plan.Correction;

/** What a user should be told about a study's leaders, beyond their numbers. */
public final class Diagnosis {

  private Diagnosis() {}

  /** A sentence on what an earlier version stored otherwise, or left out. */
  public static Optional<String> ofOutdated(Study study, List<Result> leaders) {
    if (leaders.stream().anyMatch(study::isOutdated)) {
      return Optional.of(
          "These scores are from before a correction of how this study is scored"
              + Correction.of(study.plan()).stream()
                  .map(one -> " (" + one.before + ")")
                  .collect(Collectors.joining())
              + "; resume it to have them made again.");
    }
    return Optional.of(
            "Some rows do not name the condition that their figures describe, as an earlier version stored them; 'show' finds it.")
        .filter(
            any ->
                !study.plan().conditions().isEmpty()
                    && leaders.stream().anyMatch(leader -> leader.condition().isEmpty()));
  }

  public static List<String> of(Study study, List<Result> leaders) {
    Plan plan = study.plan();
    List<String> warnings = new ArrayList<>();

    ofOutdated(study, leaders).ifPresent(warnings::add);
    if (study.progress().skipped() > 0 && !plan.conditions().isEmpty()) {
      warnings.add(
          "A point for which one of the conditions is impossible is skipped, and has no score.");
    }
    warnings.addAll(study.warnings(leaders));
    return warnings;
  }
}
