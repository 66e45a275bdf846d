package org.hexmorph.app.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hexmorph.app.sources.Sources;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Goal;
import picocli.CommandLine;

/** The parts of the help and of usage errors that come from the model's own tables. */
public final class Help {
  private static final int NAME_WIDTH = 24;

  private Help() {}

  /** Adds what follows a command's options. It is made only when help is asked for. */
  public static void extend(CommandLine command) {
    command.setUsageHelpWidth(Math.min(120, Terminal.width()));
    command.setUsageHelpLongOptionsMaxWidth(24);
    command
        .getHelpSectionMap()
        .put(
            CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER,
            help -> footer(help.commandSpec().name()));
  }

  private static String footer(String command) {
    String sources = "\n" + Terminal.fold(Sources.HELP, Terminal.width(), "") + "\n";
    return switch (command) {
      case "hexmorph" ->
          objectives()
              + sources
              + """

          From a find to a result:
            hexmorph search --out study
            hexmorph compare reference study@1 study@2 study@3
            hexmorph search --from study@3 --out refined
            hexmorph show refined --rank 1
            hexmorph figure reference refined@1 --out figure.svg
            hexmorph export refined --per-seed > runs.csv
          """;
      case "run", "search", "sweep" -> sources + objectives() + presets() + parameters();
      case "compare", "figure" -> sources + objectives() + presets();
      case "evaluate" ->
"""

A request has any parameters, and may have id, seed, steps, preset, frames
and start. Its answer is a row of runs.csv, or an error.
  {"id": "a", "w": 0.46, "seed": 7, "frames": [100, 200]}
"""
              + objectives();
      case "top" ->
          "\nFates:\n"
              + Terminal.fold(
                  "  " + Arrays.stream(Fate.values()).map(Fate::label).collect(joining(" ")),
                  Terminal.width(),
                  "  ")
              + "\n"
              + section(
                  "Measures",
                  Arrays.stream(Measure.values()).map(m -> entry(m.label(), m.meaning())));
      default -> "";
    };
  }

  private static String objectives() {
    return section(
        "Objectives", Arrays.stream(Goal.values()).map(g -> entry(g.label(), g.meaning())));
  }

  private static String presets() {
    Function<Preset, String> entry =
        p -> entry(p.label(), p == Preset.REFERENCE ? "the defaults" : p.parameters().toString());
    return section(
            "The paper's presets",
            Arrays.stream(Preset.values()).filter(Preset::isPapers).map(entry))
        + section(
            "Our finds", Arrays.stream(Preset.values()).filter(p -> !p.isPapers()).map(entry));
  }

  private static String parameters() {
    return section(
        "Parameters, with their defaults",
        Stream.concat(
            Arrays.stream(Parameter.values())
                .filter(p -> !p.needsCore() || p == Parameter.FADE)
                .map(
                    p ->
                        entry(
                            p.label() + "=" + Preset.REFERENCE.parameters().text(p), p.meaning())),
            Stream.of(
                entry(
                    "coreX, coreW, ...",
                    "the core's own X to growth, but for Z; by default the healer's"))));
  }

  public static String explain(CommandLine.ParameterException e) {
    if (e.getCause() instanceof InputException cause) {
      return String.valueOf(cause.getMessage());
    }
    String message = String.valueOf(e.getMessage());
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      return message + "; did you mean " + unmatched.getSuggestions().get(0) + "?";
    }
    return message + "; see " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.";
  }

  private static String section(String title, Stream<String> entries) {
    return entries.collect(joining("\n", "\n" + title + ":\n", "\n"));
  }

  private static String entry(String name, String meaning) {
    return "  "
        + Strings.padEnd(name, NAME_WIDTH, ' ')
        + Terminal.fold(meaning, Terminal.width() - NAME_WIDTH - 2, "")
            .replace("\n", "\n" + " ".repeat(NAME_WIDTH + 2));
  }
}
