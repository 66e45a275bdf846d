package org.hexmorph.bench.search;

import java.util.Locale;
import org.hexmorph.engine.Measure;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PlanBuilder;

/** What the entrants of a contest search for, and on how many fresh seeds a champion is scored. */
enum Task {
  LIMBS(Measure.LIMBS, 200),
  EIGHT(Measure.LIMBS, 300),
  HOMEOSTASIS(Measure.FORM_AREA, 40),
  FISSION(Measure.OFFSPRING, 24);

  final Measure headline;
  final int seeds;

  Task(Measure headline, int seeds) {
    this.headline = headline;
    this.seeds = seeds;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  PlanBuilder plan() {
    return this == EIGHT
        ? Plan.builder().put("objective", "limbs").put("target.limbs", "8")
        : Plan.builder().put("objective", label());
  }
}
