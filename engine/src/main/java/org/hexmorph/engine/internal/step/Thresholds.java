package org.hexmorph.engine.internal.step;

/** Each threshold, as the highest potential that lies on its lower side. */
record Thresholds(float starving, float uncrowded, float barren) {
  static Thresholds of(double starvesAt, double crowdedFrom, double growsFrom) {
    return new Thresholds(
        (float) starvesAt + 0f,
        Math.nextDown((float) crowdedFrom) + 0f,
        Math.nextDown((float) growsFrom) + 0f);
  }
}
