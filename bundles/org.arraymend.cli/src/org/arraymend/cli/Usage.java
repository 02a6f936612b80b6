package org.arraymend.cli;

import org.arraymend.cli.commands.Commands;
import org.arraymend.report.TextTable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;

/** The help texts. */
final class Usage {
  private static final int WIDTH = 100;
  private static final int FLAG_COLUMN = 30;

  private Usage() {}

  static String overview() {
    TextTable commands = new TextTable().leftColumns(2);
    Commands.names().forEach(name -> commands.row("  " + name, Commands.summary(name)));
    return """
        ArrayMend finds the best weights for the surviving elements of a damaged antenna array.

        Usage: arraymend COMMAND [FLAGS]

        Commands:
        %s
        Examples:
          arraymend correct --linear 32 --taper chebyshev:30 --failed 1-3,5,6,27,28,30-32
          arraymend analyze --planar 16x16 --taper taylor:30:4 --failed-rows 3 --json
          arraymend correct --help

        Exit status: 0 done, 1 a fault of ArrayMend or a plug-in, 2 bad input, 3 goal not met.
        """
        .formatted(commands);
  }

  static String of(CommandLine parser) {
    var command = parser.getCommandSpec();
    command
        .usageMessage()
        .width(WIDTH)
        .longOptionsMaxWidth(FLAG_COLUMN)
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .synopsisHeading("Usage: arraymend ")
        .descriptionHeading("%n")
        .parameterListHeading("%n")
        .optionListHeading("%nFlags:%n");
    if (command.usageMessage().footer().length > 0) {
      command.usageMessage().footerHeading("%nExamples:%n");
    }
    return parser.setSeparator(" ").getUsageMessage(Ansi.OFF);
  }
}
