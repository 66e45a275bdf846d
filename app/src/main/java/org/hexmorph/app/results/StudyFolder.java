package org.hexmorph.app.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.files.UserPath;
import org.hexmorph.app.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** Where a study goes. It is made only once there is something to keep. */
public final class StudyFolder {
  /** Null for a fresh one. */
  final @Nullable Path asked;

  private final String command;
  private @Nullable OutputFolder made;

  public StudyFolder(@Nullable Path out, String command) {
    asked =
        out != null && Files.exists(out) && out.endsWith("study.db")
            ? UserPath.studyFolder(out)
            : out;
    this.command = command;
  }

  public OutputFolder get() {
    if (made == null) {
      made = OutputFolder.create(asked, command);
    }
    return made;
  }

  /** The words of the command that goes on in this folder. */
  public List<String> resuming(Terminal terminal) {
    List<String> words = new ArrayList<>(terminal.arguments());
    if (asked == null) {
      words.addAll(List.of("--out", get().path().toString()));
    }
    return words;
  }
}
