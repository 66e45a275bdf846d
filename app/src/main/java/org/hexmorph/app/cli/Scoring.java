package org.hexmorph.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hexmorph.app.sources.StartFile;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.search.internal.draft.Draft;
import org.hexmorph.search.internal.draft.KeyReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how sets are run and judged. */
final class Scoring {
  @Option(
      names = "--objective",
      paramLabel = "NAME",
      order = 1,
      description = "What to score (default: that of a SOURCE, or else limbs; census in a census).")
  @Nullable String objective;

  @Option(
      names = "--target",
      paramLabel = "NAME=AIM",
      order = 2,
      description =
          "Aim at a kind, a fate, or a measure's value, LO:HI, LO: or :HI. With an objective, this narrows it.")
  List<String> targets = new ArrayList<>();

  @Option(names = "--set", paramLabel = "NAME=VALUE", order = 10, description = "Fix a parameter.")
  List<String> fixed = new ArrayList<>();

  @Option(names = "--start", paramLabel = "FILE", order = 15, description = StartFile.HELP)
  @Nullable Path start;

  @Option(
      names = "--walls",
      paramLabel = "FILE",
      order = 16,
      description = "Cells that can never live, in any file that --start takes.")
  @Nullable Path walls;

  /** The files of the drawings. */
  Map<Drawn, Path> files() {
    Map<Drawn, Path> files = new EnumMap<>(Drawn.class);
    Optional.ofNullable(start).ifPresent(file -> files.put(Drawn.START, file));
    Optional.ofNullable(walls).ifPresent(file -> files.put(Drawn.WALLS, file));
    return files;
  }

  /** What they say, and a way to add a command's other options. */
  KeyReader keys(Draft.Purpose purpose) {
    return judging(purpose).putAll("set", fixed);
  }

  /** All of that but the values of parameters, whose names depend on the formula in force. */
  KeyReader judging(Draft.Purpose purpose) {
    Draft said = new Draft();
    said.purpose = purpose;
    files().forEach((drawn, file) -> said.drawings.put(drawn, StartFile.of(file, drawn)));
    return new KeyReader(said).put("objective", objective).putAll("target", targets);
  }
}
