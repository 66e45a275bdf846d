package org.hexmorph.engine.internal.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The columns and keys that no parameter of a formula may be named like. The list never grows: any
 * later name is the user's if they give it a value, so that their formulas and studies keep their
 * meaning.
 */
public final class ReservedNames {
  /** The senses and the parameters that a formula can never take for its own. */
  private static final Set<String> OF_THE_MODEL =
      Set.copyOf(
          words(
                  """
      cellAge neighbours depth X Y Z w G R Ro k death growth formula skin size radius cutStep cutRows
      contactLoss latency tokens isolateStep halveStep halvings halveEvery halveAngle layers fade
      coreX coreY coreW coreG coreR coreRo coreK coreDeath coreGrowth""")
              .toList());

  private static final String COLUMNS =
      """
      id rank runs seed seeds steps confirmed niche fate kind kindShare score scoreSd scoreLow
      scoreHigh success successLow successHigh revision standing stage aim0 aim1 aim2 source
      difference p verdict pSuccess condition objective start walls preset run frames cells
      potentials error""";

  /** Each has a column for its deviation too. */
  private static final String MEASURES =
      """
      timeStep activeCellCount boundaryCellCount potentialAvg potentialMax potentialMin
      circularity dispersion thickness spread coverage components holes limbs limbLength turnover
      persistence individuals lastingIndividuals individualArea individualAge divisions fusions
      generations doublingTime recoveryIndex recoverySteps amputated regrown uncut founderArea
      offspring formArea formComponents healings overlap uncutOverlap limbReach arms armLength
      formHoles formArms formArmLength regrowths likeness uncutLikeness coreCellCount crumbs
      filaments beats peakArea swing rhythm period gain drift straightness steadiness largeHoles
      hollow healingSteps intact speed leastArea mostArea""";

  /** Each has a column for its share. */
  private static final String FATES =
      "extinct overgrown full frozen spot blob limbs mesh fragments replicating boiling stick ring";

  private static final List<String> ALL =
      Stream.of(
              words(COLUMNS),
              words(MEASURES),
              words(MEASURES).map(measure -> measure + "Sd"),
              words(FATES).map(fate -> fate + "Share"))
          .flatMap(names -> names)
          .toList();

  private ReservedNames() {}

  public static boolean include(String name) {
    return ALL.stream().anyMatch(name::equalsIgnoreCase);
  }

  public static boolean isOfTheModel(String name) {
    return OF_THE_MODEL.contains(name);
  }

  private static Stream<String> words(String text) {
    return Arrays.stream(text.split("\\s", -1));
  }
}
