package org.hexmorph.search.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Version;
import org.hexmorph.search.internal.files.CsvText;
import org.hexmorph.search.internal.files.Durably;
import org.hexmorph.search.internal.plan.Draft;
import org.jspecify.annotations.Nullable;
import org.tomlj.MutableTomlTable;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** A study's {@code resolved.toml}: a study file that spells out its whole plan. */
final class ResolvedFile {
  private static final String HEADER = "# The resolved plan of this study. hexmorph ";
  private static final String SETS = "resolved-sets.csv";

  private ResolvedFile() {}

  /**
   * Writes the files where there are none. One that is there is replaced only if it describes the
   * study's earlier plan and nothing else, since anything more may be the user's.
   */
  static void write(Plan plan, @Nullable Plan earlier, Path folder, List<String> notices) {
    try {
      Path file = folder.resolve("resolved.toml");
      String there = Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
      if (there.isEmpty() || (earlier != null && describes(there, earlier))) {
        Durably.move(
            Files.writeString(
                folder.resolve(".resolved.toml.new"),
                HEADER
                    + Version.number()
                    + ", study format "
                    + Schema.FORMAT
                    + ".\n"
                    + table(plan).toToml().replace(System.lineSeparator(), "\n")),
            file);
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
        Durably.move(
            Files.write(
                folder.resolve("." + SETS + ".new"),
                (Iterable<String>) () -> sets(plan).iterator()),
            list);
      }
    } catch (IOException e) {
      throw new InputException(
          "Cannot write to " + folder + ": check its permissions, and whether the disk is full.",
          e);
    }
  }

  private static boolean describes(String text, Plan plan) {
    TomlParseResult found = Toml.parse(text);
    TomlTable ours = table(plan);
    return text.startsWith(HEADER)
        && text.lastIndexOf('#') == 0
        && !found.hasErrors()
        && found.keyPathSet().stream()
            .allMatch(key -> Objects.equals(found.get(key), ours.get(key)));
  }

  /** Whether a list has the rows of a plan, in whichever of their columns it has. */
  private static boolean holds(Path list, Plan plan) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser found = CSVParser.parse(list, UTF_8, format);
        CSVParser ours = CSVParser.parse(sets(plan).collect(joining("\n")), format)) {
      return Streams.zip(
                      found.stream(),
                      ours.stream(),
                      (row, own) ->
                          row.isConsistent()
                              && own.toMap().entrySet().containsAll(row.toMap().entrySet()))
                  .filter(same -> same)
                  .count()
              == plan.sets().size()
          && !found.iterator().hasNext();
    } catch (UncheckedIOException | IllegalArgumentException edited) {
      return false;
    }
  }

  private static TomlTable table(Plan plan) {
    MutableTomlTable table = MutableTomlTable.create();
    plan.settings()
        .forEach(
            (key, text) ->
                table.set(
                    key.equals(Draft.LISTED) ? List.of("from") : Splitter.on('.').splitToList(key),
                    key.equals(Draft.LISTED) ? SETS : value(text)));
    return table;
  }

  private static Object value(String text) {
    if (text.matches("-?\\d{1,15}")) {
      return Long.valueOf(text);
    }
    return text.matches("-?\\d{1,6}\\.\\d{1,9}")
        ? Double.valueOf(text)
        : text.matches("true|false") ? Boolean.valueOf(text) : text;
  }

  /** The objective's name says that every value is meant as it stands. */
  private static Stream<String> sets(Plan plan) {
    List<String> labels = List.copyOf(plan.sets().get(0).labels().keySet());
    List<Parameter> columns = plan.parameters();
    Stream<Stream<String>> rows =
        plan.sets().stream()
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
