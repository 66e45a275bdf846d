package org.hexmorph.search.internal.draft;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException.StudyKey;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.ListedSet;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Quantity;
import org.hexmorph.search.Space;

/** A plan as the keys of a study file. {@link KeyReader} reads them back. */
public final class PlanKeys {
  /** Marks an objective that lives in the user's code, and so cannot be stored. */
  public static final String JAVA = "java:";

  /** The key that stands for a sweep's list of sets, which is stored apart. */
  public static final StudyKey LISTED = new StudyKey("listed");

  private PlanKeys() {}

  /** The keys and values that make a plan again, whatever later defaults may be. */
  public static Map<StudyKey, Object> of(Plan plan) {
    Map<StudyKey, Object> keys = new LinkedHashMap<>();
    keys.put(new StudyKey("method"), plan.method().label());
    keys.put(new StudyKey("objective"), plan.objectiveName());
    plan.goal()
        .filter(basis -> plan.scoringGoal().isEmpty())
        .ifPresent(basis -> keys.put(new StudyKey("basis"), basis.label()));
    plan.quantities().forEach((quantity, value) -> keys.put(new StudyKey(quantity.key), value));
    if (plan.get(Quantity.POINTS) > 0) {
      keys.put(new StudyKey("sample"), "sobol");
    }
    if (!plan.axes().isEmpty()) {
      keys.put(new StudyKey("axes"), Joiner.on(',').join(plan.axes()));
    }
    if (!plan.space().terms().isEmpty()) {
      keys.put(new StudyKey("term"), Joiner.on(", ").join(plan.space().terms()));
    }
    plan.aims()
        .forEach(
            aim ->
                keys.merge(
                    new StudyKey(aim.maximize() ? "maximize" : "minimize"),
                    aim.name(),
                    (earlier, name) -> earlier + "," + name));
    plan.experiment()
        .drawings()
        .forEach((drawn, cells) -> keys.put(new StudyKey(drawn.key), BodyText.of(cells)));
    if (!plan.listed().isEmpty()) {
      keys.put(LISTED, digest(plan.listed()));
    }
    Settings fixed = plan.space().fixed();
    for (Parameter parameter : Iterables.concat(Parameter.declared(), fixed.own())) {
      if (isSpeltOut(parameter, plan) && !parameter.yieldsTo(plan.space().own())) {
        keys.put(new StudyKey("set", parameter.label()), valueOf(parameter, fixed));
      }
    }
    // The sets of a list may bring the formula that a fixed value belongs to.
    fixed.stated().stream()
        .filter(parameter -> parameter.group() == Parameter.Group.OWN)
        .forEach(
            parameter ->
                keys.put(new StudyKey("set", parameter.label()), valueOf(parameter, fixed)));
    plan.space()
        .varied()
        .forEach(
            (parameter, domain) ->
                keys.put(new StudyKey("vary", parameter.label()), domain.toString()));
    keys.putAll(judging(plan));
    for (int i = 0; i < plan.starts().size(); i++) {
      keys.put(new StudyKey("start", Integer.toString(i + 1)), plan.starts().get(i).toString());
    }
    return keys;
  }

  /** The same with the keys as they are written, such as {@code vary.w}. */
  public static Map<String, String> written(Plan plan) {
    return of(plan).entrySet().stream()
        .collect(
            ImmutableMap.toImmutableMap(
                entry -> entry.getKey().toString(), entry -> written(entry.getValue())));
  }

  /** One of its values, which is a text, a truth or a number. */
  public static String written(Object value) {
    return value instanceof Double real ? Decimals.exact(real) : value.toString();
  }

  private static Object valueOf(Parameter parameter, Settings fixed) {
    if (parameter.equals(Parameter.SKIN)) {
      return fixed.get(parameter) != 0;
    }
    return parameter.kind() == Parameter.Kind.SWITCH
            || (parameter.isOptional() && fixed.isDefault(parameter))
        ? fixed.text(parameter)
        : number(fixed.get(parameter));
  }

  private static Number number(double value) {
    if (value == (long) value) {
      return (long) value;
    }
    return value;
  }

  /** Its conditions and its targets. */
  public static Map<StudyKey, Object> judging(Plan plan) {
    Map<StudyKey, Object> keys = new LinkedHashMap<>();
    plan.conditions()
        .forEach(
            condition ->
                keys.put(
                    new StudyKey("across", condition.parameter().label()), condition.toString()));
    plan.targets()
        .forEach(target -> keys.put(new StudyKey("target", target.name()), target.wanted()));
    plan.targets()
        .forEach(
            target -> keys.put(new StudyKey("weight", target.name()), number(target.weight())));
    return keys;
  }

  private static boolean isSpeltOut(Parameter parameter, Plan plan) {
    Space space = plan.space();
    if (!plan.listed().isEmpty()
        || parameter.equals(Parameter.Z)
        || parameter.group() == Parameter.Group.OWN
        || space.varied().containsKey(parameter)) {
      return space.fixed().has(parameter);
    }
    return parameter.group() != Parameter.Group.CORE
        || space.extreme(Parameter.LAYERS, true) == 2
        || space.fixed().get(parameter) != parameter.standard();
  }

  /** Tells lists apart, so that a sweep is resumed only with its own. */
  private static String digest(List<ListedSet> sets) {
    Hasher hasher = Hashing.murmur3_128().newHasher();
    sets.forEach(set -> hasher.putString(set.stated() + "\n" + set.labels() + "\n", UTF_8));
    return sets.size() + " sets, digest " + hasher.hash().toString().substring(0, 12);
  }
}
