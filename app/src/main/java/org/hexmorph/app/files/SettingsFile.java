package org.hexmorph.app.files;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CaseFormat;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Settings;

/**
 * The original program's settings file, with our own keys after its keys.
 *
 * @param drawn the files of its drawings
 * @param endedUncut whether the measures below the settings say that its last halving was not made
 */
public record SettingsFile(
    Parameters parameters, int steps, long seed, Map<Drawn, Path> drawn, boolean endedUncut) {
  private static final String FORMULA = "PotentialFormulaMode";
  private static final String STEPS = "FinalTimeStep";
  private static final String TOKEN_MODE = "TokenModelMode";
  private static final String UPDATE_MODE = "UpdateRuleMode";
  private static final String CARRY_OVER = "Model2_CarryOverRate";
  private static final int PAPERS_CUT = 200;

  private static final ImmutableMap<String, Parameter> ORIGINAL =
      ImmutableMap.of(
          "MeshSize",
          Parameter.SIZE,
          FORMULA,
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
      Parameter.declared().stream()
          .filter(
              p ->
                  !ORIGINAL.containsValue(p)
                      && !p.equals(Parameter.K)
                      && !p.equals(Parameter.DEATH))
          .collect(ImmutableList.toImmutableList());

  private static final ImmutableList<String> OF_THE_FILE =
      Stream.of(
              Stream.of(STEPS, TOKEN_MODE, UPDATE_MODE, CARRY_OVER, "Seed", "CellSize"),
              Arrays.stream(Drawn.values()).map(SettingsFile::key),
              ORIGINAL.keySet().stream(),
              Stream.of(
                  "SaveTime", "r1_Outer (Unused)", "r2_Inner (Unused)", "Note", "fate", "kind"))
          .flatMap(keys -> keys)
          .collect(ImmutableList.toImmutableList());

  private static final ImmutableList<String> KEYS =
      Streams.concat(
              OF_THE_FILE.stream(),
              OURS.stream().map(Parameter::label),
              Arrays.stream(Measure.values()).map(Measure::label))
          .collect(ImmutableList.toImmutableList());

  public static final long DEFAULT_SEED = 1;

  public static SettingsFile parse(TextFile file, Consumer<String> notices) {
    KeyedLines lines =
        new KeyedLines(
            file, KEYS, above -> formula(above).own().stream().map(SettingsFile::key).toList());
    Map<Parameter, Double> values = new TreeMap<>();
    Maps.filterKeys(ORIGINAL, key -> !key.equals(FORMULA))
        .forEach((key, parameter) -> values.put(parameter, lines.required(key, parameter::parse)));
    Settings formula = lines.required(FORMULA, text -> formula(lines));
    formula
        .own()
        .forEach(
            parameter ->
                lines
                    .optional(key(parameter), parameter::parse)
                    .ifPresent(value -> values.put(parameter, value)));
    long tokenMode = lines.required(TOKEN_MODE, text -> Decimals.whole(TOKEN_MODE, text, 1, 3));
    values.put(Parameter.K, tokenMode == 2 ? lines.required(CARRY_OVER, Parameter.K::parse) : 0.0);
    values.put(Parameter.CUT_STEP, tokenMode == 3 ? PAPERS_CUT : 0.0);
    values.put(
        Parameter.DEATH,
        lines.required(UPDATE_MODE, text -> Decimals.whole(UPDATE_MODE, text, 1, 2) - 1.0));
    OURS.stream()
        .filter(parameter -> !parameter.yieldsTo(formula.own()))
        .forEach(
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
    long steps =
        lines.required(STEPS, text -> Decimals.whole(STEPS, text, 0, Experiment.MAX_STEPS));
    Map<Drawn, Path> drawn = new EnumMap<>(Drawn.class);
    Arrays.stream(Drawn.values())
        .forEach(
            one ->
                lines
                    .path(key(one))
                    .ifPresent(name -> drawn.put(one, file.path().resolveSibling(name))));
    if (lines.optional("Note", note -> note.startsWith("changed while running")).orElse(false)) {
      throw new InputException(
          file.path()
              + " is of a run that was changed while it ran, so it cannot give that body; start from its cells.csv instead.");
    }
    return new SettingsFile(
        formula.with(values).complete(),
        (int) Math.max(1, steps),
        lines.optional("Seed", Decimals::seed).orElse(DEFAULT_SEED),
        drawn,
        Columns.endedUncut(key -> lines.optional(key, text -> text), formula.own()));
  }

  private static Settings formula(KeyedLines lines) {
    return lines
        .optional(FORMULA, text -> Settings.NONE.with(Parameter.FORMULA, text))
        .orElse(Settings.NONE);
  }

  /** An own parameter may be named like a key that does not give way to it. */
  private static String key(Parameter parameter) {
    return parameter.group() == Parameter.Group.OWN
            && Stream.concat(
                    OF_THE_FILE.stream(),
                    OURS.stream()
                        .filter(ours -> !ours.yieldsTo(List.of(parameter)))
                        .map(Parameter::label))
                .anyMatch(parameter.label()::equalsIgnoreCase)
        ? "formula." + parameter
        : parameter.label();
  }

  private static String key(Drawn drawn) {
    return CaseFormat.LOWER_CAMEL.to(CaseFormat.UPPER_CAMEL, drawn.word);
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
    Settings changes = parameters.changes();
    Stream.concat(OURS.stream(), changes.own().stream())
        .filter(p -> p.compareTo(Parameter.CUT_ROWS) <= 0 || changes.has(p))
        .forEach(parameter -> lines.put(key(parameter), parameters.text(parameter)));
    if (papersCut || parameters.cutStep() == 0) {
      lines.remove(Parameter.CUT_STEP.label()); // The mode says it, and stays free to be edited.
    }
    lines.put("Seed", seed);
    drawn.forEach((one, path) -> lines.put(key(one), path));
    return lines.entrySet().stream()
        .map(line -> line.getKey() + ": " + line.getValue() + "\n")
        .collect(
            joining("", "Simulation Parameters Summary\n=================================\n", ""));
  }
}
