package org.hexmorph.app.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
import org.hexmorph.search.internal.objective.Objectives;
import picocli.CommandLine;

/** The parts of the help and of usage errors that come from the model's own tables. */
public final class Help {
  private static final int NAME_WIDTH = 24;
  private static final int COMMAND_WIDTH = 12;

  private static final Map<String, List<String>> GROUPS =
      ImmutableMap.of(
          "To find bodies", List.of("search", "census", "sweep"),
          "To look at one", List.of("run", "show", "figure", "playground"),
          "To judge and publish them",
              List.of("top", "compare", "importance", "report", "serve", "export"),
          "Besides", List.of("paper", "evaluate", "completion"));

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
    if (command.getParent() == null) {
      command
          .getHelpSectionMap()
          .put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING, help -> "");
      command
          .getHelpSectionMap()
          .put(
              CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST,
              help -> commands(command));
    }
  }

  private static String commands(CommandLine program) {
    Map<String, CommandLine> all = program.getSubcommands();
    return GROUPS.entrySet().stream()
        .map(
            group ->
                section(
                    group.getKey(),
                    group.getValue().stream()
                        .filter(all::containsKey)
                        .map(
                            name ->
                                entry(
                                    name,
                                    String.join(
                                        " ",
                                        requireNonNull(all.get(name))
                                            .getCommandSpec()
                                            .usageMessage()
                                            .description()),
                                    COMMAND_WIDTH))))
        .collect(joining());
  }

  private static String footer(String command) {
    String sources = "\n" + Terminal.fold(Sources.HELP, Terminal.width(), "") + "\n";
    String elsewhere = "\n'hexmorph run --help' lists the presets and the parameters.\n";
    return switch (command) {
      case "hexmorph" ->
          """

          Each command has its own --help. To begin:
            hexmorph search --out limbs
            hexmorph census --time 20m --out kinds
          """;
      case "run" -> sources + objectives() + presets() + parameters();
      case "search", "sweep", "compare" -> sources + objectives() + elsewhere;
      case "census" -> sources + "\nFor bodies of two layers, add --set layers=2." + elsewhere;
      case "figure" -> sources + elsewhere;
      case "evaluate" ->
"""

A request has any parameters, and may have id, seed, steps, preset, from,
frames, potentials, start and walls. Its answer is a row of runs.csv, or an
error.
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
        "Objectives",
        Arrays.stream(Goal.values()).map(g -> entry(g.label(), Objectives.of(g).meaning())));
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
            Parameter.declared().stream()
                .filter(p -> p.group() != Parameter.Group.CORE || p.equals(Parameter.FADE))
                .map(
                    p ->
                        entry(
                            p.label() + "=" + Preset.REFERENCE.parameters().text(p), p.meaning())),
            Stream.of(
                entry(
                    "coreX, coreW, ...",
                    "the core's own X to growth, but for Z; by default the healer's"),
                entry(
                    "any other name",
                    "a parameter of your formula, as in --set 'formula=sumX-w*sumY+a*sum(3)' --set a=0.1"))));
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
    return entry(name, meaning, NAME_WIDTH);
  }

  private static String entry(String name, String meaning, int width) {
    return "  "
        + Strings.padEnd(name, width, ' ')
        + Terminal.fold(meaning, Terminal.width() - width - 2, "")
            .replace("\n", "\n" + " ".repeat(width + 2));
  }
}
