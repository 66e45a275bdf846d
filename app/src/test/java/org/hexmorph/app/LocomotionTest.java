package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of a second, plain implementation, which had its own random generator. */
@Tag("slow")
class LocomotionTest {
  private static final int SEEDS = 60;

  private static Map<String, String> judged(String set, String options) {
    return Invocation.row(
        "compare reference --objective locomotion --format csv --repeat "
            + SEEDS
            + (" " + set).replace(" ", " --set ")
            + options);
  }

  /** Three standard errors of the difference between our share and theirs of 100. */
  private static Offset<Double> chance(double share) {
    return within(0.02 + 3 * Math.sqrt(share * (1 - share) * (1.0 / SEEDS + 0.01)));
  }

  @ParameterizedTest
  @CsvSource({
    "X=28 Y=64 w=0.3464 G=4.2478 R=3.0879 Ro=11.9315 k=0.0282 fatigue=0.0336,0.99,0.77,48,122",
    "X=20 Y=45 w=0.5276 G=1.8729 R=1.5796 Ro=3.1894 k=0.0171 fatigue=0.0964,0.86,0.10,99,66",
    "X=21 Y=64 w=0.4859 G=2.3653 R=1.7285 Ro=4.4166 fatigue=0.0285,0.93,0.74,68,84",
    "X=7 Y=51 w=0.1932 G=2.2952 R=1.9855 Ro=3.3696 k=0.0007 fatigue=0.0255,0.33,0.16,,",
    "X=4 Y=11 w=0.2755 G=0.0112 R=1.408 Ro=2.3879 death=anywhere growth=simultaneous fatigue=0,0,0,,"
  })
  void glidersTravelAndDecoysDoNot(
      String set, double open, double amongPillars, @Nullable Double speed, @Nullable Double area) {
    Map<String, String> free = judged(set, "");
    assertThat(Double.parseDouble(free.get("success"))).isCloseTo(open, chance(open));
    String pillars = " --walls " + Invocation.ROOT.resolve("examples/pillars.png");
    assertThat(Double.parseDouble(judged(set, pillars).get("success")))
        .isCloseTo(amongPillars, chance(amongPillars));
    if (speed != null && area != null) {
      assertThat(Double.parseDouble(free.get("speed")))
          .isCloseTo(speed, Percentage.withPercentage(8));
      assertThat(Double.parseDouble(free.get("leastArea")))
          .isCloseTo(area, Percentage.withPercentage(10));
    }
  }
}
