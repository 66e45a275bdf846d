package org.hexmorph.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.Locale;
import org.hexmorph.app.cli.ExportCommand;
import org.hexmorph.app.cli.Help;
import org.hexmorph.app.cli.PaperCommand;
import org.hexmorph.app.cli.ReportCommand;
import org.hexmorph.app.cli.RunCommand;
import org.hexmorph.app.cli.SearchCommand;
import org.hexmorph.app.cli.ServeCommand;
import org.hexmorph.app.cli.ShowCommand;
import org.hexmorph.app.cli.SweepCommand;
import org.hexmorph.app.cli.TopCommand;
import org.hexmorph.app.terminal.StandardOutput;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Kernel;
import org.hexmorph.search.Version;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * The command line's entry. It turns every foreseeable failure into a sentence and an exit code.
 */
@Command(
    name = "hexmorph",
    description = "Discovers how bodies grow in Ishida's model of internalized morphogenesis.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    versionProvider = Main.Versions.class,
    subcommands = {
      RunCommand.class,
      SearchCommand.class,
      SweepCommand.class,
      TopCommand.class,
      ShowCommand.class,
      ExportCommand.class,
      ReportCommand.class,
      ServeCommand.class,
      PaperCommand.class
    })
public final class Main {
  private static final int USERS_MISTAKE = 2;

  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    System.exit(
        execute(
            new PrintWriter(new StandardOutput(), false, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            args));
  }

  static int execute(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = new CommandLine(new Main());
    CommandLine completion = new CommandLine(new AutoComplete.GenerateCompletion());
    completion
        .getCommandSpec()
        .usageMessage()
        .description("Prints a completion script for bash and zsh.");
    line.addSubcommand("completion", completion);
    Help.extend(line);
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, typed) -> refuse(err, Help.explain(e)))
        .setExecutionExceptionHandler((e, command, parsed) -> fail(err, e));
    try {
      int code = line.execute(args.length == 0 ? new String[] {"--help"} : args);
      out.flush();
      return code;
    } catch (StandardOutput.Closed | InputException e) {
      return fail(err, e);
    } catch (OutOfMemoryError e) {
      return refuse(
          err, "Out of memory; use a smaller size or fewer --threads, or raise -Xmx in JAVA_OPTS.");
    }
  }

  private static int fail(PrintWriter err, Exception e) {
    if (e instanceof StandardOutput.Closed) {
      return 0;
    }
    if (e instanceof InputException) {
      return refuse(err, String.valueOf(e.getMessage()));
    }
    e.printStackTrace(err); // A fault of ours, which the trace helps to mend.
    return 1;
  }

  private static int refuse(PrintWriter err, String sentence) {
    err.println(sentence);
    return USERS_MISTAKE;
  }

  static final class Versions implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "hexmorph "
            + Version.number()
            + ", study format "
            + Version.studyFormat()
            + ", kernel "
            + Kernel.preferred()
      };
    }
  }
}
