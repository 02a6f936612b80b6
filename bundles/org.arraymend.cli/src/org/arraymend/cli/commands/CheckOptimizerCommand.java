package org.arraymend.cli.commands;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import org.arraymend.cli.flags.PluginFlags;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.engine.Method;
import org.arraymend.engine.conformance.Conformance;
import org.arraymend.engine.conformance.Verdict;
import org.arraymend.engine.conformance.Verdict.Status;
import org.arraymend.report.Json;
import org.arraymend.report.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code check-optimizer} command. */
@Command(
    name = "check-optimizer",
    description = "Test an optimizer against the rules that all must keep.",
    footer = {
      "  arraymend check-optimizer bsa --set population=20",
      "  arraymend check-optimizer lab-climb --plugins lab/jars"
    })
public final class CheckOptimizerCommand implements Subcommand {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  @Mixin private final PluginFlags plugins = new PluginFlags();

  @Parameters(paramLabel = "ID", description = "The optimizer.")
  private String id = "";

  @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A setting of the optimizer.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(names = "--json", description = "Print one JSON document in place of the table.")
  private boolean json;

  @Override
  public ExitStatus run(Session session) {
    var method = new Method(id, settings, Method.MASK, Map.of(), 1, OptionalLong.empty());
    List<Verdict> verdicts = new Conformance(plugins.catalog(session), method, PATIENCE).run();
    boolean conforms = verdicts.stream().noneMatch(verdict -> verdict.status() == Status.FAILED);
    if (json) {
      JsonObject document = Json.document();
      document.addProperty("optimizer", id);
      document.addProperty("conforms", conforms);
      document.add("checks", Json.array(verdicts, CheckOptimizerCommand::entry));
      session.printJson(document);
    } else {
      var table = new TextTable().leftColumns(3);
      verdicts.forEach(verdict -> table.row(statusOf(verdict), verdict.check(), verdict.detail()));
      session.print(table + "\n'" + id + (conforms ? "' conforms.\n" : "' does not conform.\n"));
    }
    return conforms ? ExitStatus.DONE : ExitStatus.FAULT;
  }

  private static JsonObject entry(Verdict verdict) {
    var entry = new JsonObject();
    entry.addProperty("check", verdict.check());
    entry.addProperty("status", statusOf(verdict));
    entry.addProperty("detail", verdict.detail());
    return entry;
  }

  private static String statusOf(Verdict verdict) {
    return verdict.status().name().toLowerCase(Locale.ROOT);
  }
}
