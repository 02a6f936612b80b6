package org.arraymend.cli.commands;

import org.arraymend.cli.flags.PluginFlags;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.report.CatalogListing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows what is installed. */
@Command(
    name = "list",
    description = "Show the installed optimizers, tapers and objectives, with their settings.",
    footer = {"  arraymend list", "  arraymend list --plugins lab/jars --json"})
public final class ListCommand implements Subcommand {
  @Mixin private final PluginFlags plugins = new PluginFlags();

  @Option(names = "--json", description = "Print one JSON document in place of the text.")
  private boolean json;

  @Override
  public ExitStatus run(Session session) {
    var listing = new CatalogListing(plugins.catalog(session), session::warn);
    if (json) {
      session.printJson(listing.json());
    } else {
      session.print(listing.text());
    }
    return ExitStatus.DONE;
  }
}
