package org.hexmorph.app.cli;

import com.google.common.base.Throwables;
import java.util.List;
import java.util.Optional;

/** Explains failures that come of a trimmed Java runtime. */
public final class Runtimes {
  /** Java 22 moved the generators of jdk.random into the base module. */
  private static final List<String> NEEDED =
      Runtime.version().feature() < 22
          ? List.of("java.desktop", "java.sql", "java.naming", "jdk.random")
          : List.of("java.desktop", "java.sql", "java.naming");

  private Runtimes() {}

  /** A sentence, if a failure to load a class may be for want of a module. */
  public static Optional<String> explain(Throwable failure) {
    List<String> missing =
        NEEDED.stream().filter(module -> ModuleLayer.boot().findModule(module).isEmpty()).toList();
    return missing.isEmpty()
            || Throwables.getCausalChain(failure).stream().noneMatch(LinkageError.class::isInstance)
        ? Optional.empty()
        : Optional.of(
            "This Java runtime lacks "
                + String.join(" and ", missing)
                + "; use a full one, or add that to its jlink modules.");
  }
}
