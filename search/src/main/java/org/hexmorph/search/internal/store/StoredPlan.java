package org.hexmorph.search.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hexmorph.engine.Assignment;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.internal.plan.Blueprint;
import org.hexmorph.search.internal.plan.ListedSet;
import org.hexmorph.search.internal.plan.Quantity;
import org.hexmorph.search.internal.plan.Resolver;

/** A plan in a study's tables. */
final class StoredPlan {
  private StoredPlan() {}

  static Blueprint read(Database database, int format) {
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
    return Resolver.restore(settings, sets);
  }

  static void writeSettings(Blueprint plan, Database database) {
    database.execute("DELETE FROM settings");
    database.executeAll(
        "INSERT INTO settings VALUES (?, ?)",
        plan.settings().entrySet().stream()
            .map(setting -> List.of(setting.getKey(), setting.getValue())));
  }

  static void writeList(Blueprint plan, Database database) {
    if (plan.sweepsList()) {
      database.executeAll(
          "INSERT INTO listed (settings, labels) VALUES (?, ?)",
          plan.sets().stream().map(set -> List.of(set.settings(), text(set.labels()))));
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

  /** Refuses to resume another plan. Only a Sobol sample may grow. */
  static void requireResumable(Blueprint stored, Blueprint asked, Path folder) {
    Map<String, String> there = stored.settings();
    Map<String, String> here = asked.settings();
    boolean grows =
        stored.get(Quantity.POINTS) > 0
            && !asked.sweepsList()
            && asked.get(Quantity.POINTS) > stored.get(Quantity.POINTS);
    String differences =
        Sets.union(there.keySet(), here.keySet()).stream()
            .filter(
                key ->
                    !Objects.equals(there.get(key), here.get(key))
                        && !(grows && key.equals("points")))
            .limit(4)
            .map(
                key ->
                    "%s is %s there and %s here"
                        .formatted(
                            key, there.getOrDefault(key, "unset"), here.getOrDefault(key, "unset")))
            .collect(joining(", "));
    if (!differences.isEmpty()) {
      throw new InputException(
          "%s holds a different study (%s); repeat its settings, or start from its sets in another folder."
              .formatted(folder, differences));
    }
  }
}
