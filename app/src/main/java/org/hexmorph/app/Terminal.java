package org.hexmorph.app;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Where a command speaks: results to stdout, progress and notices to stderr. */
@Command
final class Terminal {
  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  private CommandLine.Model.CommandSpec command;

  /** Ends lines the same way on every system, as results must. */
  void print(String line) {
    command.commandLine().getOut().append(line).append('\n');
  }

  void flush() {
    command.commandLine().getOut().flush();
  }

  void notice(String line) {
    flush();
    notices().println(line);
  }

  PrintWriter notices() {
    return command.commandLine().getErr();
  }

  /** The words of this command, as the user typed them. */
  List<String> arguments() {
    return command.commandLine().getParseResult().originalArgs();
  }

  /** Whether someone is watching stderr. Only the start script can tell. */
  static boolean isInteractive() {
    return Boolean.getBoolean("hexmorph.terminal");
  }
}
