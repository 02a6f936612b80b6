package org.arraymend.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.arraymend.cli.commands.Commands;
import org.arraymend.cli.commands.Subcommand;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.core.InfeasibleException;
import org.arraymend.core.InvalidInputException;
import org.arraymend.engine.catalog.PluginException;
import org.arraymend.engine.catalog.Spelling;
import org.arraymend.report.Product;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Runs one command, and turns whatever goes wrong into a sentence and an exit status. */
public final class Main {
  private static final List<String> HELP = List.of("help", "--help", "-h");

  private Main() {}

  /** Runs in this process, with relative paths starting at the directory. Returns the status. */
  public static int run(Path directory, Writer out, Writer err, String... arguments) {
    return run(
        new Session(
            List.of(arguments), directory, new PrintWriter(out), new PrintWriter(err), false));
  }

  static int run(Session session) {
    ExitStatus status = guarded(session);
    if (session.outputFailed() && status == ExitStatus.DONE) {
      session.error("Standard output could not be written.");
      return ExitStatus.FAULT.code();
    }
    return status.code();
  }

  private static ExitStatus guarded(Session session) {
    try {
      return dispatch(session);
    } catch (ParameterException e) {
      return fail(session, ParseErrors.sentence(e), ExitStatus.BAD_INPUT);
    } catch (InvalidInputException e) {
      return fail(session, e.getMessage(), ExitStatus.BAD_INPUT);
    } catch (InfeasibleException e) {
      return fail(session, e.getMessage(), ExitStatus.GOAL_MISSED);
    } catch (PluginException | UncheckedIOException e) {
      return fail(session, e.getMessage(), ExitStatus.FAULT);
    } catch (OutOfMemoryError e) {
      String advice = "Memory ran out: give Java more, as in ARRAYMEND_OPTS=-Xmx16g.";
      return fail(session, advice, ExitStatus.FAULT);
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      var trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      session.error("ArrayMend has a fault. Please report it with the command and this trace.");
      trace.toString().lines().forEach(session::note);
      return ExitStatus.FAULT;
    }
  }

  private static ExitStatus fail(Session session, @Nullable String sentence, ExitStatus status) {
    session.error(String.valueOf(sentence));
    return status;
  }

  private static ExitStatus dispatch(Session session) {
    List<String> arguments = session.arguments();
    if (arguments.isEmpty()) {
      Usage.overview().lines().forEach(session::note);
      return ExitStatus.BAD_INPUT;
    }
    String first = arguments.getFirst();
    List<String> rest = arguments.subList(1, arguments.size());
    if (first.equals("--version") || first.equals("-V")) {
      session.print("ArrayMend " + Product.VERSION + "\n");
      return ExitStatus.DONE;
    }
    if (HELP.contains(first)) {
      session.print(rest.isEmpty() ? Usage.overview() : Usage.of(parser(rest.getFirst(), session)));
      return ExitStatus.DONE;
    }
    CommandLine parser = parser(first, session);
    if (parser.parseArgs(rest.toArray(String[]::new)).isUsageHelpRequested()) {
      session.print(Usage.of(parser));
      return ExitStatus.DONE;
    }
    Subcommand command = parser.getCommand();
    return command.run(session);
  }

  private static CommandLine parser(String name, Session session) {
    List<String> names = Commands.names();
    if (name.startsWith("-")) {
      throw new InvalidInputException(
          "A command must come before " + name + ": choose from " + String.join(", ", names) + ".");
    }
    if (!names.contains(name)) {
      throw new InvalidInputException(
          "There is no command '" + name + "'" + Spelling.advice(name, names));
    }
    return Commands.parser(name, session.directory());
  }
}
