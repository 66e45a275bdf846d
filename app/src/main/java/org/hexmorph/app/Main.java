package org.hexmorph.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hexmorph.app.cli.CensusCommand;
import org.hexmorph.app.cli.CompareCommand;
import org.hexmorph.app.cli.EvaluateCommand;
import org.hexmorph.app.cli.ExportCommand;
import org.hexmorph.app.cli.FigureCommand;
import org.hexmorph.app.cli.Help;
import org.hexmorph.app.cli.ImportanceCommand;
import org.hexmorph.app.cli.PaperCommand;
import org.hexmorph.app.cli.PlaygroundCommand;
import org.hexmorph.app.cli.ReportCommand;
import org.hexmorph.app.cli.RunCommand;
import org.hexmorph.app.cli.Runtimes;
import org.hexmorph.app.cli.SearchCommand;
import org.hexmorph.app.cli.ServeCommand;
import org.hexmorph.app.cli.ShowCommand;
import org.hexmorph.app.cli.SweepCommand;
import org.hexmorph.app.cli.TopCommand;
import org.hexmorph.app.files.UserPath;
import org.hexmorph.app.terminal.Owner;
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
    versionProvider = Main.Versions.class)
public final class Main {
  private static final int USERS_MISTAKE = 2;
  private static final String SPARKS_LOGGER = "org.apache.logging.slf4j.SLF4JServiceProvider";

  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          SearchCommand.class,
          CensusCommand.class,
          SweepCommand.class,
          TopCommand.class,
          ShowCommand.class,
          CompareCommand.class,
          ImportanceCommand.class,
          FigureCommand.class,
          ExportCommand.class,
          EvaluateCommand.class,
          ReportCommand.class,
          ServeCommand.class,
          PlaygroundCommand.class,
          PaperCommand.class);

  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    // Libraries log nowhere, and say nothing of that, unless Spark brings its logger.
    System.setProperty("slf4j.internal.verbosity", "ERROR");
    if (Main.class.getResource("/" + SPARKS_LOGGER.replace('.', '/') + ".class") != null) {
      System.setProperty("slf4j.provider", SPARKS_LOGGER);
    }
    Owner.follow();
    System.exit(
        execute(
            new PrintWriter(new StandardOutput(), false, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            args));
  }

  /** With only the command of this name, if there is one: setting up all of them takes a while. */
  static CommandLine commandLine(String name) {
    CommandLine line = new CommandLine(new Main());
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(type -> type.getSimpleName().equalsIgnoreCase(name + "Command"))
            .toList();
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    if (named.isEmpty()) {
      CommandLine completion = new CommandLine(new AutoComplete.GenerateCompletion());
      completion
          .getCommandSpec()
          .usageMessage()
          .description("Prints a completion script for bash and zsh.");
      line.addSubcommand("completion", completion);
    }
    Help.extend(line);
    line.getSubcommands().values().forEach(Help::extend);
    return line.registerConverter(Path.class, UserPath::of);
  }

  static int execute(PrintWriter out, PrintWriter err, String... args) {
    if (args.length == 1 && args[0].equals("--version")) {
      out.append(new Versions().getVersion()[0]).append('\n').flush();
      return 0;
    }
    CommandLine line = commandLine(args.length == 0 ? "" : args[0]);
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, typed) -> refuse(err, Help.explain(e)))
        .setExecutionExceptionHandler((e, command, parsed) -> fail(err, e));
    try {
      int code = line.execute(args.length == 0 ? new String[] {"--help"} : args);
      out.flush();
      err.flush();
      return code;
    } catch (StandardOutput.Closed | InputException e) {
      return fail(err, e);
    } catch (LinkageError e) {
      return refuse(err, Runtimes.explain(e).orElseThrow(() -> e));
    } catch (OutOfMemoryError e) {
      return refuse(
          err, "Out of memory; use a smaller size or fewer --threads, or raise -Xmx in JAVA_OPTS.");
    }
  }

  private static int fail(PrintWriter err, Exception e) {
    if (e instanceof StandardOutput.Closed) {
      return 0;
    }
    if (e instanceof InputException mistake) {
      return refuse(err, mistake.inFlags());
    }
    Optional<String> lacking = Runtimes.explain(e);
    if (lacking.isPresent()) {
      return refuse(err, lacking.get());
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
