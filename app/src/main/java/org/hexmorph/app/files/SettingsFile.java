package org.hexmorph.app.files;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.jspecify.annotations.Nullable;

/**
 * The original program's settings file, with our own keys after its keys.
 *
 * @param start the file of the first body, or null for the disc
 */
public record SettingsFile(Parameters parameters, int steps, long seed, @Nullable Path start) {
  private static final String STEPS = "FinalTimeStep";
  private static final String TOKEN_MODE = "TokenModelMode";
  private static final String UPDATE_MODE = "UpdateRuleMode";
  private static final String CARRY_OVER = "Model2_CarryOverRate";
  private static final int PAPERS_CUT = 200;

  private static final ImmutableMap<String, Parameter> ORIGINAL =
      ImmutableMap.of(
          "MeshSize",
          Parameter.SIZE,
          "PotentialFormulaMode",
          Parameter.FORMULA,
          "Z_TokenSteps",
          Parameter.Z,
          "X_Range",
          Parameter.X,
          "Y_Range",
          Parameter.Y,
          "w_Weight",
          Parameter.W,
          "G_GrowthThreshold",
          Parameter.G,
          "R_SurvivalThreshold",
          Parameter.R,
          "R_OvercrowdThreshold",
          Parameter.RO);

  /** The rate that the original program saves in the modes that ignore it. */
  private static final String ORIGINALS_IDLE_RATE = "0.5";

  /** The parameters that the original's keys say nothing of. */
  private static final ImmutableList<Parameter> OURS =
      Arrays.stream(Parameter.values())
          .filter(p -> !ORIGINAL.containsValue(p) && p != Parameter.K && p != Parameter.DEATH)
          .collect(ImmutableList.toImmutableList());

  private static final ImmutableList<String> KEYS =
      Stream.of(
              Stream.of(STEPS, TOKEN_MODE, UPDATE_MODE, CARRY_OVER, "Seed", "Start", "CellSize"),
              ORIGINAL.keySet().stream(),
              OURS.stream().map(Parameter::label),
              Stream.of("SaveTime", "r1_Outer (Unused)", "r2_Inner (Unused)", "Note", "fate"),
              Arrays.stream(Measure.values()).map(Measure::label))
          .flatMap(keys -> keys)
          .collect(ImmutableList.toImmutableList());

  public static final long DEFAULT_SEED = 1;

  public static SettingsFile parse(TextFile file, Consumer<String> notices) {
    KeyedLines lines = new KeyedLines(file, KEYS);
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    ORIGINAL.forEach(
        (key, parameter) -> values.put(parameter, lines.required(key, parameter::parse)));
    long tokenMode = lines.required(TOKEN_MODE, text -> Decimals.whole(TOKEN_MODE, text, 1, 3));
    values.put(Parameter.K, tokenMode == 2 ? lines.required(CARRY_OVER, Parameter.K::parse) : 0.0);
    values.put(Parameter.CUT_STEP, tokenMode == 3 ? PAPERS_CUT : 0.0);
    values.put(
        Parameter.DEATH,
        lines.required(UPDATE_MODE, text -> Decimals.whole(UPDATE_MODE, text, 1, 2) - 1.0));
    OURS.forEach(
        parameter ->
            lines
                .optional(parameter.label(), parameter::parse)
                .ifPresent(value -> values.put(parameter, value)));
    BiConsumer<String, String> ignored =
        (key, reason) ->
            notices.accept("%s: %s is ignored, as %s.".formatted(file.path(), key, reason));
    String idle = lines.optional("SaveTime", time -> ORIGINALS_IDLE_RATE).orElse("0");
    if (tokenMode != 2 && differs(lines, CARRY_OVER, "0") && differs(lines, CARRY_OVER, idle)) {
      ignored.accept(CARRY_OVER, "only " + TOKEN_MODE + " 2 inherits tokens");
    }
    if (differs(lines, "CellSize", "5")) {
      ignored.accept("CellSize", "dispersion is always at 5 pixels a cell");
    }
    if (tokenMode == 3 && differs(lines, Parameter.CUT_STEP.label(), "200")) {
      ignored.accept(TOKEN_MODE + " 3", "cutStep is given too");
    }
    long steps = lines.required(STEPS, text -> Decimals.whole(STEPS, text, 0, Trial.MAX_STEPS));
    return new SettingsFile(
        Parameters.of(values),
        (int) Math.max(1, steps),
        lines.optional("Seed", Decimals::seed).orElse(DEFAULT_SEED),
        lines.path("Start").map(file.path()::resolveSibling).orElse(null));
  }

  private static boolean differs(KeyedLines lines, String key, String usual) {
    return lines
        .optional(
            key,
            text ->
                Decimals.parse(text)
                    .map(number -> number.compareTo(new BigDecimal(usual)) != 0)
                    .orElse(true))
        .orElse(false);
  }

  /** The file's text. It has no SaveTime, so that equal runs write equal files. */
  public String text() {
    Map<String, Object> lines = new LinkedHashMap<>();
    boolean inherits = parameters.get(Parameter.K) > 0;
    boolean papersCut = !inherits && parameters.cutStep() == PAPERS_CUT;
    lines.put(STEPS, steps);
    lines.put("MeshSize", parameters.size());
    lines.put("CellSize", 5);
    lines.put(TOKEN_MODE, inherits ? 2 : papersCut ? 3 : 1);
    lines.put(UPDATE_MODE, (int) parameters.get(Parameter.DEATH) + 1);
    ORIGINAL.forEach((key, parameter) -> lines.put(key, parameters.text(parameter)));
    lines.put(CARRY_OVER, parameters.text(Parameter.K));
    OURS.stream()
        .filter(p -> p.compareTo(Parameter.CUT_ROWS) <= 0 || parameters.changes().containsKey(p))
        .forEach(parameter -> lines.put(parameter.label(), parameters.text(parameter)));
    if (papersCut || parameters.cutStep() == 0) {
      lines.remove(Parameter.CUT_STEP.label()); // The mode says it, and stays free to be edited.
    }
    lines.put("Seed", seed);
    if (start != null) {
      lines.put("Start", start);
    }
    return lines.entrySet().stream()
        .map(line -> line.getKey() + ": " + line.getValue() + "\n")
        .collect(
            joining("", "Simulation Parameters Summary\n=================================\n", ""));
  }
}
