package org.hexmorph.search.internal.objective;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Outcome;
import org.hexmorph.search.Criterion;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Target;

/** A built-in objective, of whose finds only those that meet the user's targets count. */
final class NarrowedObjective implements Objective {
  private final Objective whole;
  private final TargetObjective targets;
  private final List<Criterion> criteria;

  static Objective of(Objective whole, List<Target> targets) {
    return targets.isEmpty() ? whole : new NarrowedObjective(whole, targets);
  }

  private NarrowedObjective(Objective whole, List<Target> targets) {
    this.whole = whole;
    this.targets = new UsersTargets(targets);
    criteria =
        Stream.concat(whole.criteria().stream(), this.targets.criteria().stream())
            .distinct()
            .toList();
  }

  @Override
  public double score(Outcome outcome) {
    return whole.score(outcome)
        * ((targets.succeeds(outcome) ? 0.5 : 0) + 0.5 * Math.sqrt(targets.score(outcome)));
  }

  @Override
  public List<Criterion> criteria() {
    return criteria;
  }

  @Override
  public Map<String, Double> parts(Outcome outcome) {
    Map<String, Double> parts = new LinkedHashMap<>(whole.parts(outcome));
    parts.putAll(targets.parts(outcome));
    return parts;
  }

  @Override
  public Experiment experiment() {
    return whole.experiment();
  }
}
