package org.hexmorph.search;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import org.hexmorph.engine.Settings;

/**
 * A set that the user gave, with the user's own columns.
 *
 * @param stated unchecked as a whole, since what the study fixes or varies may yet make it valid
 */
public record ListedSet(Settings stated, Map<String, String> labels) {
  public ListedSet {
    labels = ImmutableMap.copyOf(labels);
  }
}
