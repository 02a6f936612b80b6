package org.arraymend.cli.commands;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.arraymend.cli.flags.Values;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;

/** Every command. Only the one that is called is loaded, which keeps start-up short. */
public final class Commands {
  private static final Map<String, Supplier<Subcommand>> BY_NAME = new LinkedHashMap<>();

  static {
    BY_NAME.put("correct", () -> new CorrectCommand());
    BY_NAME.put("analyze", () -> new AnalyzeCommand());
    BY_NAME.put("tradeoff", () -> new TradeoffCommand());
    BY_NAME.put("run", () -> new RunCommand());
    BY_NAME.put("validate", () -> new ValidateCommand());
    BY_NAME.put("compare", () -> new CompareCommand());
    BY_NAME.put("papers", () -> new PapersCommand());
    BY_NAME.put("diagnose", () -> new DiagnoseCommand());
    BY_NAME.put("sweep", () -> new SweepCommand());
    BY_NAME.put("merge", () -> new MergeCommand());
    BY_NAME.put("ide", () -> new IdeCommand());
    BY_NAME.put("list", () -> new ListCommand());
    BY_NAME.put("check-optimizer", () -> new CheckOptimizerCommand());
    BY_NAME.put("completion", () -> new CompletionCommand());
  }

  private Commands() {}

  /** In the order of the help. */
  public static List<String> names() {
    return List.copyOf(BY_NAME.keySet());
  }

  /** One line on a command. */
  public static String summary(String name) {
    return create(name).getClass().getAnnotation(Command.class).description()[0];
  }

  /** A parser for a command's flags, whose relative paths start at the directory. */
  public static CommandLine parser(String name, Path directory) {
    var parser = new CommandLine(create(name));
    parser
        .getCommandSpec()
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    // Users' values stay as typed: "@file" is not read, and "${name}" is not looked up.
    return parser
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setPosixClusteredShortOptionsAllowed(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Path.class, text -> Values.path(text, directory))
        .registerConverter(double.class, Values::number)
        .registerConverter(Double.class, Values::number)
        .registerConverter(long.class, Values::whole)
        .registerConverter(Long.class, Values::whole)
        .registerConverter(int.class, Values::count)
        .registerConverter(Integer.class, Values::count);
  }

  private static Subcommand create(String name) {
    return Objects.requireNonNull(BY_NAME.get(name), name).get();
  }
}
