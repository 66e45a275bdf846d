package org.hexmorph.app.terminal;

import com.google.common.base.Splitter;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Where a command speaks: results to stdout, progress and notices to stderr. */
@Command
public final class Terminal {
  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  private CommandLine.Model.CommandSpec command;

  /** From now on results go to stderr too, as stdout carries a protocol. */
  public void leaveStandardOutput() {
    command.commandLine().setOut(notices());
  }

  /** Ends lines the same way on every system, as results must. */
  public void print(String line) {
    command.commandLine().getOut().append(line).append('\n');
  }

  public void flush() {
    command.commandLine().getOut().flush();
  }

  public void notice(String line) {
    flush();
    notices().println(line);
  }

  public PrintWriter notices() {
    return command.commandLine().getErr();
  }

  /** The words of this command, as the user typed them. */
  public List<String> arguments() {
    return command.commandLine().getParseResult().originalArgs();
  }

  public void print(TextTable table) {
    table.lines(width()).forEach(this::print);
  }

  /** Prose on stdout, folded to the terminal. */
  public void explain(String paragraph) {
    print(fold(paragraph, width(), ""));
  }

  /** Prose on stderr, folded to the terminal. */
  public void remark(String paragraph) {
    notice(isInteractive() ? fold(paragraph, width(), "") : paragraph);
  }

  /** Breaks lines between words, and starts each further line with an indent. */
  public static String fold(String text, int width, String indent) {
    StringBuilder folded = new StringBuilder();
    int lineStart = 0;
    for (String word : Splitter.on(' ').split(text)) {
      if (folded.length() > lineStart + indent.length()
          && folded.length() - lineStart + word.length() > width) {
        folded.setCharAt(folded.length() - 1, '\n');
        lineStart = folded.length();
        folded.append(indent);
      }
      folded.append(word).append(' ');
    }
    return folded.toString().stripTrailing();
  }

  /** The terminal's columns, as the start script found them, and otherwise 80. */
  public static int width() {
    return Math.max(60, Integer.getInteger("hexmorph.columns", 80));
  }

  /** Whether someone is watching stderr. Only the start script can tell. */
  public static boolean isInteractive() {
    return Boolean.getBoolean("hexmorph.terminal");
  }
}
