package org.hexmorph.engine.internal.step;

import org.hexmorph.engine.Model;

/** Each threshold, as the highest potential that lies on its lower side. */
record Thresholds(float starving, float uncrowded, float barren) {
  static Thresholds of(Model.Rule rule) {
    return new Thresholds(
        (float) rule.starvesAt() + 0f,
        Math.nextDown((float) rule.crowdedFrom()) + 0f,
        Math.nextDown((float) rule.growsFrom()) + 0f);
  }
}
