package org.hexmorph.search.internal.store;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Version;
import org.hexmorph.search.internal.draft.PlanKeys;
import org.hexmorph.search.internal.files.CsvText;
import org.hexmorph.search.internal.files.OwnFiles;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlTable;

/** A study's {@code resolved.toml}: a study file that spells out its whole plan. */
final class ResolvedFile {
  private static final String HEADER = "# The resolved plan of this study. hexmorph ";
  private static final String SETS = "resolved-sets.csv";

  private ResolvedFile() {}

  /**
   * Writes the files if they are missing, or the plan is new. One that may be the user's is left
   * alone.
   */
  static void write(Plan plan, boolean changed, Path folder, List<String> notices) {
    Map<String, Supplier<Stream<String>>> files = new LinkedHashMap<>();
    files.put(
        "resolved.toml",
        () ->
            Stream.concat(
                Stream.of(HEADER + Version.number() + ", study format " + Schema.FORMAT + "."),
                table(plan).toToml().lines()));
    if (!plan.listed().isEmpty()) {
      files.put(SETS, () -> sets(plan));
    }
    OwnFiles own = new OwnFiles(folder);
    try {
      for (String name : files.keySet()) {
        if (!Files.exists(folder.resolve(name)) || (changed && own.owns(name))) {
          own.replace(
              Files.write(
                  folder.resolve("." + name + ".new"),
                  (Iterable<String>) () -> requireNonNull(files.get(name)).get().iterator()),
              name);
        } else if (changed) {
          notices.add(
              folder.resolve(name)
                  + " may be yours, and is left alone, so it does not describe this study; move it, and the next sitting writes it again.");
        }
      }
    } catch (IOException e) {
      throw new InputException(
          "Cannot write to " + folder + ": check its permissions, and whether the disk is full.",
          e);
    }
  }

  private static TomlTable table(Plan plan) {
    MutableTomlTable table = MutableTomlTable.create();
    PlanKeys.of(plan)
        .forEach(
            (key, value) ->
                table.set(
                    key.equals(PlanKeys.LISTED)
                        ? List.of("from")
                        : key.table().isEmpty()
                            ? List.of(key.name())
                            : List.of(key.table(), key.name()),
                    key.equals(PlanKeys.LISTED) ? SETS : value));
    return table;
  }

  /** The objective's name says that every value is meant as it stands. */
  private static Stream<String> sets(Plan plan) {
    List<String> labels = List.copyOf(plan.listed().get(0).labels().keySet());
    List<Parameter> columns = plan.parameters();
    Stream<Stream<String>> rows =
        plan.listed().stream()
            .map(
                set -> {
                  Settings stated = set.stated();
                  return Streams.concat(
                      columns.stream()
                          .map(
                              parameter ->
                                  Double.isNaN(stated.get(parameter))
                                      ? ""
                                      : stated.text(parameter)),
                      Stream.of(plan.objectiveName()),
                      labels.stream().map(label -> set.labels().getOrDefault(label, "")));
                });
    return Stream.concat(
            Stream.of(
                Streams.concat(
                    columns.stream().map(Parameter::label),
                    Stream.of("objective"),
                    labels.stream())),
            rows)
        .map(row -> CsvText.line(row.toList()));
  }
}
