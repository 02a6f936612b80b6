package org.arraymend.study.run;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.arraymend.compare.Comparison;
import org.arraymend.compare.Contest;
import org.arraymend.report.Angles;
import org.arraymend.report.Origin;
import org.arraymend.store.OutputFolder;
import org.arraymend.store.shard.ShardFolder;
import org.arraymend.store.shard.ShardStore;
import org.arraymend.sweep.Sweep;
import org.arraymend.sweep.SweepSummary;

/** Joins the shards of a sweep or a comparison, and judges the expectations of their study. */
public final class Merge {
  private Merge() {}

  /**
   * Stores the whole in a folder. {@link TaskResult#write} then writes its result and report there.
   *
   * @param folders each holds a shard, or a job array's shards
   */
  public static TaskResult of(List<Path> folders, Path out) {
    // Read first, since the merge may replace them.
    Stream<Path> shards = folders.stream().flatMap(folder -> ShardStore.shardsIn(folder).stream());
    List<JsonObject> results = new ArrayList<>();
    List<JsonObject> notes = new ArrayList<>();
    for (Path folder : Stream.concat(shards, Stream.of(out)).toList()) {
      ShardStore.campaignIn(folder)
          .ifPresent(
              campaign -> {
                resultIn(folder).ifPresent(results::add);
                if (campaign.context().get(ShardFolder.NOTES) instanceof JsonObject kept) {
                  notes.add(kept);
                }
              });
    }
    OutputFolder folder = OutputFolder.at(out, List.of());
    try (ShardStore store = ShardStore.merge(folders, folder)) {
      Answer answer;
      Origin origin;
      List<String> labels = new ArrayList<>();
      if (store.campaign().kind().equals(Sweep.KIND)) {
        SweepSummary summary = Sweep.merged(store);
        answer = new SweepAnswer(summary);
        origin = summary.plan().origin();
      } else {
        Comparison comparison = Contest.merged(store);
        comparison.standings().forEach(standing -> labels.add(standing.label()));
        answer = new ComparisonAnswer(comparison);
        origin = Contest.originOf(store);
      }
      // A result has the study's latest word, and a journal that of its first run.
      Optional<JsonObject> source =
          Stream.concat(results.stream(), notes.stream())
              .filter(document -> !StoredExpectations.in(document, labels).isEmpty())
              .findFirst();
      var record = new JsonObject();
      source
          .or(() -> results.stream().findFirst())
          .filter(document -> document.has("study"))
          .ifPresent(document -> RunRecord.copy(document, record));
      record.remove(StoredExpectations.PENDING);
      return new TaskResult(
          answer,
          source.map(document -> StoredExpectations.in(document, labels)).orElse(List.of()),
          new TaskResult.Setting(
              Angles.SPHERICAL, origin, record, Optional.empty(), Optional.of(folder)));
    }
  }

  /** Empty where the file is missing, or is not that of a sweep or a comparison. */
  private static Optional<JsonObject> resultIn(Path folder) {
    try {
      return JsonParser.parseString(Files.readString(folder.resolve(TaskFiles.RESULT)))
                  instanceof JsonObject result
              && (result.has("groups") || result.has("optimizers"))
          ? Optional.of(result)
          : Optional.empty();
    } catch (IOException | JsonParseException e) {
      return Optional.empty();
    }
  }
}
