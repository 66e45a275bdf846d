package org.hexmorph.search.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Iterators;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Version;
import org.hexmorph.search.internal.plan.Blueprint;
import org.hexmorph.search.internal.plan.Draft;
import org.hexmorph.search.internal.space.CsvText;
import org.jspecify.annotations.Nullable;

/** A study's {@code resolved.toml}: a study file that spells out its whole plan. */
final class ResolvedFile {
  private static final String HEADER = "# The resolved plan of this study. hexmorph ";
  private static final String SETS = "resolved-sets.csv";
  private static final Parameters DEFAULTS = Preset.REFERENCE.parameters();

  private ResolvedFile() {}

  /**
   * Writes the files where there are none. One that is there is replaced only if it describes the
   * study's earlier plan in our own words, since anything else may be the user's.
   */
  static void write(
      Blueprint plan, @Nullable Blueprint earlier, Path folder, List<String> notices) {
    try {
      Path file = folder.resolve("resolved.toml");
      String text = text(plan);
      List<String> there =
          Files.exists(file)
              ? new String(Files.readAllBytes(file), UTF_8).lines().toList()
              : List.of();
      if (there.isEmpty()
          || (earlier != null
              && there.get(0).startsWith(HEADER)
              && text(earlier).lines().toList().containsAll(there.subList(1, there.size())))) {
        Path draft = Files.writeString(folder.resolve(".resolved.toml.new"), text);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } else if (earlier == null) {
        notices.add(
            file
                + " was there before this study and is left alone; the plan is in the settings table of "
                + Schema.FILE
                + ".");
      }
      Path list = folder.resolve(SETS);
      if (plan.sweepsList()
          && (!Files.exists(list)
              || (earlier != null
                  && earlier.sets().size() < plan.sets().size()
                  && holds(list, earlier)))) {
        Path draft =
            Files.write(
                folder.resolve("." + SETS + ".new"),
                (Iterable<String>) () -> sets(plan).iterator());
        Files.move(draft, list, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new InputException(
          "Cannot write to " + folder + ": check its permissions, and whether the disk is full.",
          e);
    }
  }

  private static boolean holds(Path list, Blueprint plan) throws IOException {
    try (BufferedReader text =
        new BufferedReader(new InputStreamReader(Files.newInputStream(list), UTF_8))) {
      return Iterators.elementsEqual(
          text.lines().iterator(), sets(plan).flatMap(String::lines).iterator());
    }
  }

  private static String text(Blueprint plan) {
    StringBuilder text =
        new StringBuilder(HEADER + Version.number() + ", study format " + Schema.FORMAT + ".\n");
    String table = "";
    for (Map.Entry<String, String> setting : plan.settings().entrySet()) {
      int dot = setting.getKey().indexOf('.');
      if (dot > 0 && !setting.getKey().substring(0, dot).equals(table)) {
        table = setting.getKey().substring(0, dot);
        text.append("\n[").append(table).append("]\n");
      }
      text.append(
              setting.getKey().equals(Draft.LISTED)
                  ? "from = " + value(SETS)
                  : setting.getKey().substring(dot + 1) + " = " + value(setting.getValue()))
          .append('\n');
    }
    return text.toString();
  }

  private static String value(String text) {
    return text.matches("-?\\d{1,15}(\\.\\d{1,15})?|true|false")
        ? text
        : '"' + text.replaceAll("[\"\\\\]", "\\\\$0").replaceAll("\\p{Cc}", " ") + '"';
  }

  private static Stream<String> texts(List<Parameter> columns, Map<Parameter, Double> changes) {
    // Z follows Y unless it is given.
    Parameters standard =
        Parameters.of(
            Map.of(Parameter.X, 1.0, Parameter.Y, changes.getOrDefault(Parameter.Y, 2.0)));
    return columns.stream()
        .map(
            p ->
                p.format(changes.getOrDefault(p, (p == Parameter.Z ? standard : DEFAULTS).get(p))));
  }

  private static Stream<String> sets(Blueprint plan) {
    List<String> labels = List.copyOf(plan.sets().get(0).labels().keySet());
    // A list that an earlier release wrote is recognised by its text, which had no layers.
    boolean layered = plan.hasCore();
    List<Parameter> columns =
        Arrays.stream(Parameter.values())
            .filter(
                parameter -> layered || (parameter != Parameter.LAYERS && !parameter.needsCore()))
            .toList();
    Stream<Stream<String>> rows =
        plan.sets().stream()
            .map(
                set ->
                    Stream.concat(
                        texts(columns, set.changes()),
                        labels.stream().map(label -> set.labels().getOrDefault(label, ""))));
    return Stream.concat(
            Stream.of(Stream.concat(columns.stream().map(Parameter::label), labels.stream())), rows)
        .map(row -> CsvText.line(row.toList()));
  }
}
