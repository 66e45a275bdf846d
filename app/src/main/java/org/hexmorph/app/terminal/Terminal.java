package org.hexmorph.app.terminal;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Where a command speaks: results to stdout, progress and notices to stderr. */
@Command
public final class Terminal {
  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  private CommandLine.Model.CommandSpec command;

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

  /** Whether someone is watching stderr. Only the start script can tell. */
  public static boolean isInteractive() {
    return Boolean.getBoolean("hexmorph.terminal");
  }
}
