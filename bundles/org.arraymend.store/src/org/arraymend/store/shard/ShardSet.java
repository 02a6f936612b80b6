package org.arraymend.store.shard;

import static org.arraymend.core.InvalidInputException.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.arraymend.core.InvalidInputException;
import org.arraymend.store.shard.Journal.Header;

/** The finished shards of one campaign, each exactly once. */
final class ShardSet {
  private static final int HEADERS_READ = 64;

  private final Map<Integer, Path> byIndex = new TreeMap<>();
  private final Header first;

  ShardSet(List<Path> given) {
    Map<Path, Header> found = new LinkedHashMap<>();
    List<Path> empty = new ArrayList<>();
    for (Path folder : given) {
      for (Path shard : ShardStore.shardsIn(folder)) {
        headerOf(shard).ifPresentOrElse(header -> found.put(shard, header), () -> empty.add(shard));
      }
    }
    require(!found.isEmpty(), "There is no shard to merge in %s.", given.getFirst());
    Path firstFolder = found.keySet().iterator().next();
    first = found.values().iterator().next();
    found.forEach((folder, header) -> add(folder, header, firstFolder));
    requireAll(empty);
  }

  /** The folders of a job array's shards. */
  static List<Path> under(Path whole) {
    return foldersIn(ShardStore.folderOf(whole));
  }

  /** Those of the first few folders that hold a journal. */
  static List<Header> readableHeaders(List<Path> folders) {
    List<Header> headers = new ArrayList<>();
    for (int k = 0; k < folders.size() && headers.size() < HEADERS_READ; k++) {
      try {
        headerOf(folders.get(k)).ifPresent(headers::add);
      } catch (InvalidInputException notOurs) {
        // Opening a folder says what is wrong with it, and the others are not this run's concern.
      }
    }
    return headers;
  }

  static List<Path> foldersIn(Path parent) {
    if (!Files.isDirectory(parent) || !Files.isReadable(parent)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(parent)) {
      return children.filter(Files::isDirectory).sorted().toList();
    } catch (IOException e) {
      throw ShardStore.unusable(parent, e);
    }
  }

  static Optional<Header> headerOf(Path folder) {
    try (var journal = new Journal(folder)) {
      return journal.header();
    } catch (IOException e) {
      throw ShardStore.unusable(folder, e);
    }
  }

  /** Passes on a folder's valid records, and counts them. */
  static long read(Path folder, ShardStore.Sink sink) {
    try (var journal = new Journal(folder)) {
      Optional<Header> header = journal.header();
      return header.isPresent() ? journal.records(header.get(), sink) : 0;
    } catch (IOException e) {
      throw ShardStore.unusable(folder, e);
    }
  }

  Campaign campaign() {
    return first.campaign();
  }

  void forEach(ShardStore.Sink sink) {
    byIndex.values().forEach(folder -> read(folder, sink));
  }

  private void add(Path folder, Header header, Path firstFolder) {
    require(
        header.campaign().isSameAs(first.campaign()),
        "%s and %s hold the results of different studies, goals or releases.",
        firstFolder,
        folder);
    require(
        header.shard().count() == first.shard().count(),
        "%s holds shard %s and %s shard %s: they are not split alike.",
        firstFolder,
        first.shard(),
        folder,
        header.shard());
    // Copies of a shard hold the same records, so the one that has got furthest will do.
    byIndex.merge(header.shard().index(), folder, (a, b) -> count(a) >= count(b) ? a : b);
  }

  private void requireAll(List<Path> empty) {
    int shards = first.shard().count();
    var missing = new BitSet();
    var unfinished = new BitSet();
    missing.set(1, shards + 1);
    byIndex.forEach(
        (index, folder) -> {
          missing.clear(index);
          unfinished.set(index, count(folder) < new Shard(index, shards).size(campaign().tasks()));
        });
    var faults = new StringJoiner("; ");
    if (!missing.isEmpty()) {
      faults.add(named(missing, shards) + " missing");
    }
    if (!unfinished.isEmpty()) {
      faults.add(named(unfinished, shards) + " unfinished");
    }
    if (!empty.isEmpty()) {
      faults.add(empty.getFirst() + " holds no shard");
    }
    require(faults.length() == 0, "Nothing was merged: %s.", faults);
  }

  private static long count(Path folder) {
    return read(folder, (task, record) -> {});
  }

  /** "shard 2/8 is", or "shards 2, 5-7 of 8 are". */
  private static String named(BitSet indices, int shards) {
    if (indices.cardinality() == 1) {
      return "shard " + new Shard(indices.nextSetBit(0), shards) + " is";
    }
    var runs = new StringJoiner(", ", "shards ", " of " + shards + " are");
    for (int from = indices.nextSetBit(0); from >= 0; ) {
      int end = indices.nextClearBit(from);
      runs.add(end == from + 1 ? "" + from : from + (end == from + 2 ? ", " : "-") + (end - 1));
      from = indices.nextSetBit(end);
    }
    return runs.toString();
  }
}
