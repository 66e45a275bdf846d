package org.hexmorph.app.sources;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A table in a file, which can be gone through more than once. */
interface NamedRows {
  /** The columns' names, as they were typed. */
  List<String> names();

  /**
   * Hands over each row with a value for every name, which is null where the row lacks that key,
   * and adds the row's place to any complaint.
   */
  void forEachRow(Consumer<List<@Nullable String>> action);

  /** Whether a comma in a number can only be a decimal comma. */
  boolean hasDecimalCommas();
}
