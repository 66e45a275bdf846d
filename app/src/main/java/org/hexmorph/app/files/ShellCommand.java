package org.hexmorph.app.files;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;

/** Commands for the user to copy. */
public final class ShellCommand {
  private ShellCommand() {}

  /** The program as the user called it, with these words quoted for a POSIX shell. */
  public static String of(List<String> words) {
    return quoted(System.getProperty("hexmorph.command", "hexmorph"), words);
  }

  /** The same for a file or a page, which may be read on another machine. */
  public static String portable(List<String> words) {
    return quoted("hexmorph", words);
  }

  /** A path as a word that no program takes for an option. */
  public static String word(Path path) {
    return (path.toString().startsWith("-") ? "./" : "") + path;
  }

  private static String quoted(String program, List<String> words) {
    return Stream.concat(Stream.of(program), words.stream())
        .map(word -> word.matches("[\\w./:=,+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(joining(" "));
  }

  /** The words that replay a run, whose drawings are kept in a folder. */
  public static List<String> replay(Trial trial, Path folder) {
    Parameters parameters = trial.parameters();
    List<String> words = new ArrayList<>(List.of("run"));
    parameters
        .changes()
        .stated()
        .forEach(p -> words.addAll(List.of("--set", p.label() + "=" + parameters.text(p))));
    words.addAll(
        List.of("--seed", Long.toString(trial.seed()), "--steps", Integer.toString(trial.steps())));
    trial
        .experiment()
        .drawings()
        .keySet()
        .forEach(
            drawn -> words.addAll(List.of("--" + drawn.word, word(folder.resolve(drawn.file)))));
    return words;
  }
}
