package org.arraymend.cli;

import java.util.List;
import org.arraymend.core.InvalidInputException;
import org.arraymend.engine.catalog.Spelling;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Rewords the parser's complaints as one sentence that names the flag. */
final class ParseErrors {
  private ParseErrors() {}

  static String sentence(ParameterException error) {
    CommandSpec command = error.getCommandLine().getCommandSpec();
    if (error instanceof UnmatchedArgumentException e && !e.getUnmatched().isEmpty()) {
      return unmatched(e.getUnmatched().getFirst(), command);
    }
    if (error instanceof OverwrittenOptionException e) {
      return nameOf(e.getOverwritten()) + " is given twice.";
    }
    if (error instanceof MissingParameterException e && !e.getMissing().isEmpty()) {
      return missing(e.getMissing().getFirst(), command, error);
    }
    Throwable cause = error.getCause();
    ArgSpec argument = error.getArgSpec();
    if (argument != null
        && (cause instanceof TypeConversionException || cause instanceof InvalidInputException)) {
      return nameOf(argument) + ": " + ended(String.valueOf(cause.getMessage()));
    }
    return ended(String.valueOf(error.getMessage()));
  }

  private static String unmatched(String typed, CommandSpec command) {
    String help = ": see 'arraymend " + command.name() + " --help'.";
    if (!typed.matches("--?\\p{L}.*")) {
      return "'" + typed + "' belongs to no flag; a list takes commas without spaces" + help;
    }
    String flag = typed.split("=", 2)[0];
    List<String> flags = command.options().stream().map(OptionSpec::longestName).toList();
    String advice = Spelling.advice(flag, flags);
    return command.name() + " has no flag " + flag + (advice.endsWith("?") ? advice : help);
  }

  private static String missing(ArgSpec argument, CommandSpec command, ParameterException error) {
    if (argument.isPositional()) {
      return command.name() + " needs " + argument.paramLabel() + ".";
    }
    String example = nameOf(argument) + " " + argument.paramLabel();
    return String.valueOf(error.getMessage()).startsWith("Missing required option")
        ? command.name() + " needs " + example + "."
        : nameOf(argument) + " needs a value: " + example + ".";
  }

  private static String nameOf(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
  }

  private static String ended(String text) {
    return text.endsWith(".") || text.endsWith("?") ? text : text + ".";
  }
}
