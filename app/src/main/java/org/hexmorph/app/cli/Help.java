package org.hexmorph.app.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Goal;
import picocli.CommandLine;

/** The parts of the help and of usage errors that come from the model's own tables. */
public final class Help {
  private Help() {}

  public static void extend(CommandLine root) {
    String parameters =
        section(
            "Parameters, with their defaults",
            Arrays.stream(Parameter.values())
                .map(
                    p ->
                        entry(
                            p.label() + "=" + Preset.REFERENCE.parameters().text(p), p.meaning())));
    String presets =
        section(
            "Presets",
            Arrays.stream(Preset.values())
                .map(
                    p ->
                        entry(
                            p.label(),
                            p == Preset.REFERENCE ? "the defaults" : p.parameters().toString())));
    String objectives =
        section("Objectives", Arrays.stream(Goal.values()).map(g -> entry(g.label(), g.meaning())));
    String measures =
        section(
            "Measures", Arrays.stream(Measure.values()).map(m -> entry(m.label(), m.meaning())));
    String fates =
        section(
            "Fates",
            Stream.of("  " + Arrays.stream(Fate.values()).map(Fate::label).collect(joining(" "))));
    root.getCommandSpec().usageMessage().footer(objectives, "Start with: hexmorph search");
    Map.of(
            "run",
            presets + parameters,
            "search",
            objectives + parameters,
            "sweep",
            presets + objectives + parameters,
            "top",
            fates + measures)
        .forEach(
            (name, footer) ->
                requireNonNull(root.getSubcommands().get(name))
                    .getCommandSpec()
                    .usageMessage()
                    .footer(footer));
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
    return entries.collect(joining("%n", "%n" + title + ":%n", "%n"));
  }

  private static String entry(String name, String meaning) {
    return String.format(Locale.ROOT, "  %-24s %s", name, meaning);
  }
}
