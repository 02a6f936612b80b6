package org.arraymend.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.arraymend.core.InvalidInputException;
import org.arraymend.engine.Result;
import org.arraymend.store.FileContent;
import org.arraymend.store.shard.ShardStore;

/**
 * The files of a sweep. All are derived from the store, and written anew on each run, so that
 * whatever a kill has left of them does not matter.
 */
final class SweepFiles {
  static final String RESULTS = "results.csv";
  static final String LOOKUP = "lookup.csv";
  static final String CRITICAL = "critical.csv";

  private final ShardStore store;
  private final SweepPlan plan;
  private final SweepTables tables;
  private final Tally tally;
  private final long resumed;

  /** Writes the rows that the store has so far. */
  SweepFiles(ShardStore store, SweepPlan plan) {
    this.store = store;
    this.plan = plan;
    tables = new SweepTables(plan);
    tally = new Tally(plan);
    resumed = store.done();
    // A controller must never be given the table of some other run.
    store
        .files()
        .replace(
            Map.of(RESULTS, table(tables.resultsHeader(), this::counted)),
            hasLookup() ? Set.of(LOOKUP) : Set.of());
  }

  /** Lets {@code work} add rows, each of which reaches results.csv at once and in one write. */
  void stream(Consumer<ShardStore.Sink> work) {
    Path results = store.folder().resolve(RESULTS);
    store.files().startGrowing(RESULTS);
    try (OutputStream out = new FileOutputStream(results.toFile(), true)) {
      work.accept((task, record) -> out.write(counted(row(task, record)).getBytes(UTF_8)));
    } catch (IOException e) {
      throw new InvalidInputException("Cannot write " + results + ": " + e.getMessage() + ".");
    }
    store.files().stopGrowing(RESULTS);
  }

  List<Row> worst() {
    return tally.worst();
  }

  SweepSummary finish(Optional<Result> worstCorrection) {
    SweepSummary summary = tally.summary(store.shard(), resumed, worstCorrection);
    Map<String, FileContent> files = new LinkedHashMap<>();
    files.put(CRITICAL, FileContent.of(tables.critical(summary.critical())));
    if (hasLookup()) {
      files.put(LOOKUP, table(tables.lookupHeader(), tables::lookup));
    }
    store.files().add(files);
    return summary;
  }

  private boolean hasLookup() {
    return store.isComplete() && plan.spec().lookupTable();
  }

  private String counted(Row row) {
    tally.add(row);
    return tables.result(row);
  }

  private FileContent table(String header, Function<Row, String> line) {
    return FileContent.ofText(
        out -> {
          out.write(header);
          store.forEach((task, record) -> out.write(line.apply(row(task, record))));
        });
  }

  private Row row(long task, String record) {
    return tally.row(task, CaseResult.decoded(record));
  }
}
