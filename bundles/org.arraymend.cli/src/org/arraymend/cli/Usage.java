package org.arraymend.cli;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.arraymend.cli.commands.Commands;
import org.arraymend.cli.flags.HelpSection;
import org.arraymend.cli.flags.HelpSection.Heading;
import org.arraymend.report.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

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
        .sectionMap()
        .put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, Usage::flags);
    if (command.usageMessage().footer().length > 0) {
      command.usageMessage().footerHeading("%nExamples:%n");
    }
    return parser.setSeparator(" ").getUsageMessage(Ansi.OFF);
  }

  /** The command's own flags come first, and then the shared ones under their headings. */
  private static String flags(@Nullable Help help) {
    List<OptionSpec> all = Objects.requireNonNull(help).commandSpec().options();
    var text = new StringBuilder(section(help, "Flags", all, Optional.empty()));
    for (Heading heading : Heading.values()) {
      String words = heading.name().replace('_', ' ');
      String title = words.charAt(0) + words.substring(1).toLowerCase(Locale.ROOT);
      text.append(section(help, title, all, Optional.of(heading)));
    }
    return text.toString();
  }

  private static String section(
      Help help, String title, List<OptionSpec> all, Optional<Heading> heading) {
    List<OptionSpec> flags =
        all.stream().filter(flag -> !flag.hidden() && headingOf(flag).equals(heading)).toList();
    if (flags.isEmpty()) {
      return "";
    }
    return "\n%s:\n%s"
        .formatted(
            title,
            help.optionListExcludingGroups(
                flags, help.createDefaultLayout(), null, help.parameterLabelRenderer()));
  }

  private static Optional<Heading> headingOf(OptionSpec flag) {
    if (!(flag.userObject() instanceof Field field)) {
      return Optional.empty();
    }
    return Stream.<AnnotatedElement>of(field, field.getDeclaringClass())
        .flatMap(place -> Stream.of(place.getAnnotationsByType(HelpSection.class)))
        .map(HelpSection::value)
        .findFirst();
  }
}
