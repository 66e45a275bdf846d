package org.hexmorph.search.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hexmorph.engine.Assignment;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.Plan;
import org.hexmorph.search.internal.plan.Draft;
import org.hexmorph.search.internal.plan.ListedSet;
import org.hexmorph.search.internal.plan.Quantity;
import org.hexmorph.search.internal.plan.Resolver;

/** A plan in a study's tables. */
final class StoredPlan {
  private StoredPlan() {}

  static Plan read(Database database, int format) {
    Map<String, String> settings = new LinkedHashMap<>();
    database
        .list(
            "SELECT key, value FROM settings ORDER BY rowid",
            row -> Map.entry(row.getString(1), row.getString(2)))
        .forEach(setting -> settings.put(setting.getKey(), setting.getValue()));
    List<ListedSet> sets =
        format < 2
            ? List.of()
            : database.list(
                "SELECT settings, labels FROM listed ORDER BY position",
                row -> new ListedSet(row.getString(1), labels(row.getString(2))));
    return database.one("SELECT version FROM progress", row -> row.getString(1)).startsWith("0.2.")
        ? Respelling.restore(settings, sets)
        : Resolver.restore(settings, sets);
  }

  static void writeSettings(Plan plan, Database database) {
    database.execute("DELETE FROM settings");
    database.executeAll(
        "INSERT INTO settings VALUES (?, ?)",
        plan.settings().entrySet().stream()
            .map(setting -> List.of(setting.getKey(), setting.getValue())));
  }

  /** Adds the sets that the stored list lacks. */
  static void writeList(Plan plan, Database database) {
    if (plan.sweepsList()) {
      database.executeAll(
          "INSERT INTO listed (settings, labels) VALUES (?, ?)",
          plan.sets().stream()
              .skip(database.number("SELECT count(*) FROM listed"))
              .map(set -> List.of(set.settings(), text(set.labels()))));
    }
  }

  /** As in a URL's query, so that any text survives. */
  private static String text(Map<String, String> labels) {
    return labels.entrySet().stream()
        .map(
            label ->
                URLEncoder.encode(label.getKey(), UTF_8)
                    + "="
                    + URLEncoder.encode(label.getValue(), UTF_8))
        .collect(joining("&"));
  }

  private static Map<String, String> labels(String text) {
    return Splitter.on('&')
        .omitEmptyStrings()
        .splitToStream(text)
        .map(Assignment::parse)
        .collect(
            ImmutableMap.toImmutableMap(
                label -> URLDecoder.decode(label.name(), UTF_8).intern(),
                label -> URLDecoder.decode(label.value(), UTF_8)));
  }

  /**
   * Refuses to resume another plan. Only a sweep may grow.
   *
   * @param rewritten whether another revision of the method began it, whose breadth meant something
   *     else
   */
  static void requireResumable(Plan stored, Plan asked, boolean rewritten, Path folder) {
    Map<String, String> there = stored.settings();
    Map<String, String> here = asked.settings();
    Set<String> grown = grown(stored, asked);
    String differences =
        Sets.union(there.keySet(), here.keySet()).stream()
            .filter(
                key ->
                    !Objects.equals(there.get(key), here.get(key))
                        && !grown.contains(key)
                        && !(rewritten && key.equals("breadth"))
                        && !(key.equals("maxArea")
                            && !there.containsKey(key)
                            && asked.revision() > stored.revision())
                        && !(stored.judgesOwnKind() && asked.sweepsList() && key.endsWith(".kind")))
            .limit(4)
            .map(key -> difference(key, there, here))
            .collect(joining(", "));
    if (!differences.isEmpty()) {
      throw InputException.naming(
          "%s holds a different study (%s); repeat its settings, or give it to "
              .formatted(folder, differences),
          "from",
          " with another folder.");
    }
  }

  /** The keys by which a sweep has more seeds, more points of its sample, or more rows. */
  static Set<String> grown(Plan stored, Plan asked) {
    int rows = stored.sets().size();
    Map<String, Boolean> grown =
        Map.of(
            "repeat",
            asked.get(Quantity.REPEAT) > stored.get(Quantity.REPEAT),
            "points",
            stored.get(Quantity.POINTS) > 0
                && asked.sets().size() <= 1
                && asked.get(Quantity.POINTS) > stored.get(Quantity.POINTS),
            Draft.LISTED,
            rows > 0
                && asked.sets().size() > rows
                && asked.sets().subList(0, rows).equals(stored.sets()));
    return asked.sort().isExhaustive()
        ? Maps.filterValues(grown, Boolean::booleanValue).keySet()
        : Set.of();
  }

  private static String difference(
      String key, Map<String, String> there, Map<String, String> here) {
    return Arrays.stream(Drawn.values())
        .filter(drawn -> drawn.key.equals(key))
        .findFirst()
        .map(drawn -> "it has another drawing of the " + drawn.word)
        .orElse(
            "%s is %s there and %s here"
                .formatted(key, there.getOrDefault(key, "unset"), here.getOrDefault(key, "unset")));
  }
}
