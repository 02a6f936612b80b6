package org.arraymend.cli.flags;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.arraymend.cli.session.Session;
import org.arraymend.store.AtomicFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a result goes. */
@HelpSection(HelpSection.Heading.OUTPUT)
public final class OutputFlags {
  @Option(names = "--json", description = "Print one JSON document in place of the table.")
  private boolean json;

  @Option(names = "--out", paramLabel = "DIR", description = "Write the result's files there.")
  private @Nullable Path out;

  public boolean json() {
    return json;
  }

  /** The folder for files. Ask before the work starts: one that cannot be written is refused. */
  public Optional<Path> folder() {
    Path folder = out;
    if (folder == null) {
      return Optional.empty();
    }
    return Values.naming(
        "--out",
        () -> {
          AtomicFiles.requireWritable(folder);
          return Optional.of(folder);
        });
  }

  /** Prints the form that was asked for. */
  public void print(Session session, Supplier<String> text, Supplier<JsonElement> document) {
    if (json) {
      session.printJson(document.get());
    } else {
      session.print(text.get());
    }
  }
}
