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
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hexmorph.engine.Assignment;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.InputException.StudyKey;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.ListedSet;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Quantity;
import org.hexmorph.search.internal.draft.Draft;
import org.hexmorph.search.internal.draft.KeyReader;
import org.hexmorph.search.internal.draft.PlanKeys;
import org.hexmorph.search.internal.plan.Origin;
import org.hexmorph.search.internal.plan.Resolver;
import org.hexmorph.search.internal.sort.Sorts;
import org.hexmorph.search.internal.table.Database;
import org.hexmorph.search.internal.table.ResultTable;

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
    // The sitting that adds this column also writes the plan in today's spelling.
    UnaryOperator<String> spelling =
        database.columns("packed").contains(ResultTable.CONDITION)
            ? text -> text
            : new Respelling(settings.keySet());
    Draft draft = new Draft();
    draft.purpose = Draft.Purpose.STORED;
    KeyReader keys = new KeyReader(draft);
    if (settings.remove(PlanKeys.LISTED.name()) == null) {
      keys.put("set.cutRows", "65"); // Format 1 left defaults out, and this one has since moved.
    }
    settings.forEach(
        (key, value) ->
            keys.put(
                key,
                key.equals("set.formula") || key.startsWith("start.")
                    ? spelling.apply(value)
                    : value));
    if (format > 1) {
      List<Parameter> own = draft.own(Stream.empty(), draft.lender());
      draft.sets.addAll(
          database.list(
              "SELECT settings, labels FROM listed ORDER BY position",
              row ->
                  new ListedSet(
                      Settings.restore(spelling.apply(row.getString(1)), own),
                      labels(row.getString(2)))));
    }
    return Resolver.resolve(draft, new Origin());
  }

  static void writeSettings(Plan plan, Database database) {
    database.execute("DELETE FROM settings");
    database.executeAll(
        "INSERT INTO settings VALUES (?, ?)",
        PlanKeys.written(plan).entrySet().stream()
            .map(setting -> List.of(setting.getKey(), setting.getValue())));
  }

  /** Adds the sets that the stored list lacks. */
  static void writeList(Plan plan, Database database) {
    database.executeAll(
        "INSERT INTO listed (settings, labels) VALUES (?, ?)",
        plan.listed().stream()
            .skip(database.number("SELECT count(*) FROM listed"))
            .map(set -> List.of(set.stated().toString(), text(set.labels()))));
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
    Map<StudyKey, String> there = Maps.transformValues(PlanKeys.of(stored), PlanKeys::written);
    Map<StudyKey, String> here = Maps.transformValues(PlanKeys.of(asked), PlanKeys::written);
    Set<StudyKey> grown = Sorts.of(asked).grown(stored, asked);
    String differences =
        Sets.union(there.keySet(), here.keySet()).stream()
            .filter(
                key ->
                    !Objects.equals(there.get(key), here.get(key))
                        && !grown.contains(key)
                        && !(rewritten && key.equals(new StudyKey(Quantity.BREADTH.key)))
                        && !(key.equals(new StudyKey(Quantity.MAX_AREA.key))
                            && !there.containsKey(key)
                            && asked.revision() > stored.revision())
                        && !(stored.judgesOwnKind()
                            && !asked.listed().isEmpty()
                            && Set.of(
                                    new StudyKey("target", "kind"), new StudyKey("weight", "kind"))
                                .contains(key)))
            .limit(4)
            .map(key -> difference(key, there, here))
            .collect(joining(", "));
    if (!differences.isEmpty()) {
      throw InputException.naming(
          "%s holds a different study (%s); repeat its settings, or give it to "
              .formatted(folder, differences),
          new StudyKey("from"),
          " with another folder.");
    }
  }

  private static String difference(
      StudyKey key, Map<StudyKey, String> there, Map<StudyKey, String> here) {
    return Arrays.stream(Drawn.values())
        .filter(drawn -> key.equals(new StudyKey(drawn.key)))
        .findFirst()
        .map(drawn -> "it has another drawing of the " + drawn.word)
        .orElse(
            "%s is %s there and %s here"
                .formatted(key, there.getOrDefault(key, "unset"), here.getOrDefault(key, "unset")));
  }
}
