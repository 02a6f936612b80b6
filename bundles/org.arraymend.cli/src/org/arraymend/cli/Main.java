package org.arraymend.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.arraymend.cli.commands.Commands;
import org.arraymend.cli.commands.Subcommand;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.core.InvalidInputException;
import org.arraymend.engine.catalog.Spelling;
import org.arraymend.report.Product;
import org.arraymend.store.OutputFolder;
import org.arraymend.study.batch.Ending;
import org.arraymend.study.run.Failure;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Runs one command, and turns whatever goes wrong into a sentence and an exit status. */
public final class Main {
  private static final List<String> HELP = List.of("help", "--help", "-h");

  private Main() {}

  /** Runs in this process, with relative paths starting at the directory. Returns the status. */
  public static int run(Path directory, Writer out, Writer err, String... arguments) {
    return statusOf(
        new Session(
            List.of(arguments), directory, new PrintWriter(out), new PrintWriter(err), false));
  }

  /** Runs as the whole of a process, which a plug-in must not end. */
  static int run(Session session) {
    var guard = ExitGuard.install(session);
    return guard.finish(statusOf(session));
  }

  private static int statusOf(Session session) {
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
      session.error(ParseErrors.sentence(e));
      return failed(session, ExitStatus.BAD_INPUT);
    } catch (RuntimeException | LinkageError | VirtualMachineError | AssertionError e) {
      Failure failure = Failure.of(e);
      session.error(failure.sentence());
      if (failure.cause() == Failure.Cause.BUG) {
        var trace = new StringWriter();
        e.printStackTrace(new PrintWriter(trace));
        trace.toString().lines().skip(1).forEach(session::note);
      }
      return failed(session, ExitStatus.of(Ending.of(failure)));
    }
  }

  /** Old results stay, since a slip must lose nothing, but they must not pass for this run's. */
  private static ExitStatus failed(Session session, ExitStatus status) {
    session.resultsFolder().flatMap(OutputFolder::leftOver).ifPresent(session::warn);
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
