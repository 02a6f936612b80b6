package org.arraymend.cli.commands;

import java.io.File;
import java.util.List;
import java.util.Map;
import org.arraymend.cli.flags.PluginFlags;
import org.arraymend.cli.flags.Values;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.formats.Polarisation;
import org.arraymend.model.AngleConvention;
import org.arraymend.model.ControlMode;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Prints the script that completes commands, flags, ids and file names. */
@Command(
    name = "completion",
    description = {
      "Print the tab completion for bash and zsh.",
      "It holds the ids of the plug-ins that are installed now."
    },
    footer = {
      "  eval \"$(arraymend completion)\"",
      "  arraymend completion > ~/.local/share/bash-completion/completions/arraymend"
    })
public final class CompletionCommand implements Subcommand {
  /** The script makes up for this builtin of bash with an alias, which has no effect in an eval. */
  private static final String ZSH_COMPOPT =
      "if [ -n \"${ZSH_VERSION-}\" ]; then function compopt { :; }; fi\n";

  @Mixin private final PluginFlags plugins = new PluginFlags();

  @Override
  public ExitStatus run(Session session) {
    Map<String, List<String>> choices = choices(plugins.catalog(session));
    CommandSpec all = CommandSpec.create().name("arraymend").mixinStandardHelpOptions(true);
    for (String name : Commands.names()) {
      CommandSpec command = CommandSpec.create();
      for (OptionSpec flag :
          Commands.parser(name, session.directory()).getCommandSpec().options()) {
        command.addOption(completing(flag, choices));
      }
      all.addSubcommand(name, command);
    }
    session.print(AutoComplete.bash(all.name(), new CommandLine(all)) + ZSH_COMPOPT);
    return ExitStatus.DONE;
  }

  private static Map<String, List<String>> choices(Catalog catalog) {
    return Map.of(
        "--optimizer", catalog.optimizers().ids(),
        "--objective", catalog.objectives().ids(),
        "--taper", catalog.tapers().ids(),
        "--angles", Values.choices(AngleConvention.class),
        "--control", Values.choices(ControlMode.class),
        "--polarisation", Values.choices(Polarisation.class));
  }

  /** Most flags are read as text, so their label says whether they take a file. */
  private static OptionSpec completing(OptionSpec flag, Map<String, List<String>> choices) {
    OptionSpec.Builder builder = OptionSpec.builder(flag.names());
    if (flag.arity().max() > 0) {
      builder.type(flag.paramLabel().matches(".*(FILE|DIR)") ? File.class : String.class);
      builder.paramLabel(flag.longestName());
      builder.completionCandidates(choices.get(flag.longestName()));
    }
    return builder.build();
  }
}
