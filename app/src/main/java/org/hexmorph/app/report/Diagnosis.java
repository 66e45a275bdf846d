package org.hexmorph.app.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hexmorph.app.files.ShellCommand;
import org.hexmorph.engine.Fate;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.internal.objective.Objectives;
import org.hexmorph.search.internal.plan.Correction;
import org.hexmorph.search.internal.sort.Sorts;

/** What a user should be told about a study's leaders, beyond their numbers. */
public final class Diagnosis {
  private static final Set<Fate> FORMLESS =
      EnumSet.of(Fate.BOILING, Fate.FROZEN, Fate.FULL, Fate.OVERGROWN);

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
    List<Fate> fates =
        leaders.stream()
            .limit(3)
            .map(leader -> leader.summary().fate())
            .filter(FORMLESS::contains)
            .toList();
    if (Sorts.of(plan).command().equals("search")
        && plan.objectiveName().equals(Goal.CUSTOM.label())
        && plan.targets().stream().allMatch(target -> target.subject().isPresent())
        && !fates.isEmpty()) {
      warnings.add(
          "Some of the best sets are "
              + fates.get(0).label()
              + ", which targets alone do not rule out. You may have meant: "
              + ShellCommand.portable(guarded(plan)));
    }
    leaders.stream().limit(1).map(study::warnings).forEach(warnings::addAll);
    return warnings;
  }

  /** The same targets, narrowing the built-in objective that they speak of. */
  private static List<String> guarded(Plan plan) {
    List<String> targets =
        plan.targets().stream().map(target -> target.name() + "=" + target.wanted()).toList();
    Goal goal =
        Arrays.stream(Goal.values())
            .filter(
                one -> !Collections.disjoint(Objectives.of(one).subjects(), plan.neededMeasures()))
            .findFirst()
            .orElse(Goal.LIMBS);
    return Stream.concat(
            Stream.of("search", "--objective", goal.label()),
            targets.stream().flatMap(target -> Stream.of("--target", target)))
        .toList();
  }
}
