package org.arraymend.cli.commands;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.arraymend.cli.flags.PluginFlags;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.engine.Runner;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.report.Json;
import org.arraymend.report.Numbers;
import org.arraymend.report.TextTable;
import org.arraymend.study.Resolver;
import org.arraymend.study.batch.Review;
import org.arraymend.study.batch.StudyList;
import org.arraymend.study.run.StudyRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks studies without running them. */
@Command(
    name = "validate",
    description = {
      "Check study files without running them.",
      "Lists every problem with its file, line and cause. Warnings alone leave the status 0."
    },
    footer = {"  arraymend validate examples"})
public final class ValidateCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "STUDY",
      description = "Study files, or folders of them.")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--json", description = "Print one JSON document with every problem.")
  private boolean json;

  @Mixin private final PluginFlags plugins = new PluginFlags();

  @Override
  public ExitStatus run(Session session) {
    Catalog catalog = plugins.catalog(session);
    var resolver = new Resolver(catalog);
    int threads = Math.min(Runtime.getRuntime().availableProcessors(), Runner.MAX_THREADS);
    var runner = new StudyRunner(new Runner(catalog, threads));
    List<Review> reviews = new ArrayList<>();
    for (StudyList.Item item : StudyList.of(paths)) {
      Review review = Review.of(item.file(), resolver).withTrialStarts(resolver, runner);
      review.findings().forEach(finding -> session.note(review.describe(finding)));
      if (!json) {
        session.print(TextTable.printable(item.file() + ": " + verdict(review)) + "\n");
      }
      reviews.add(review);
    }
    boolean valid = reviews.stream().allMatch(review -> review.errors().isEmpty());
    if (json) {
      JsonObject document = Json.document();
      document.addProperty("valid", valid);
      document.add("studies", Json.array(reviews, Review::json));
      session.printJson(document);
    }
    return valid ? ExitStatus.DONE : ExitStatus.BAD_INPUT;
  }

  private static String verdict(Review review) {
    int errors = review.errors().size();
    int warnings = review.findings().size() - errors;
    return (errors == 0 ? "valid" : Numbers.count(errors, "error"))
        + (warnings == 0 ? "" : ", " + Numbers.count(warnings, "warning"));
  }
}
