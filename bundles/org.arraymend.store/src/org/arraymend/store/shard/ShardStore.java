package org.arraymend.store.shard;

import static org.arraymend.core.InvalidInputException.require;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.arraymend.core.InvalidInputException;
import org.arraymend.engine.Monitor;
import org.arraymend.store.HeldFolder;
import org.arraymend.store.OutputFolder;
import org.arraymend.store.shard.Journal.Header;

/**
 * The records of one shard, in a folder of its own: one line of text for each task, in the order of
 * the tasks. A store that is opened again, after a kill at any moment, goes on where it was.
 */
public final class ShardStore implements AutoCloseable {
  /** The file that holds the records. */
  public static final String JOURNAL = Journal.FILE;

  private final Path folder;
  private final Header header;
  private final HeldFolder held;
  private final RandomAccessFile file;
  private long done;

  /** Takes records in the order of their tasks, which are numbered from 0 across all shards. */
  @FunctionalInterface
  public interface Sink {
    void accept(long task, String record) throws IOException;
  }

  private ShardStore(HeldFolder held, Header header) throws IOException {
    folder = held.path();
    this.header = header;
    this.held = held;
    long validBytes;
    try (var journal = new Journal(folder)) {
      Optional<Header> found = journal.header();
      if (found.isPresent()) {
        requireSame(folder, found.get(), header);
        done = journal.records(header, (task, record) -> {});
      }
      validBytes = journal.validBytes();
    }
    // Not a channel, which an interrupt of the calling thread would close.
    file = new RandomAccessFile(folder.resolve(Journal.FILE).toFile(), "rw");
    file.setLength(validBytes);
    file.seek(validBytes);
    if (validBytes == 0) {
      file.write(Journal.line(header));
    }
  }

  /** Refuses a folder that another run is writing to, or that holds other work. */
  public static ShardStore open(OutputFolder folder, Campaign campaign, Shard shard) {
    HeldFolder held = folder.hold();
    try {
      return new ShardStore(held, new Header(campaign, shard));
    } catch (IOException e) {
      held.close();
      throw unusable(folder.path(), e);
    } catch (RuntimeException e) {
      held.close();
      throw e;
    }
  }

  /** What the journal in a folder is about, if there is one. */
  public static Optional<Campaign> campaignIn(Path folder) {
    return ShardSet.headerOf(folder).map(Header::campaign);
  }

  /**
   * The campaigns that a shard in this folder would be part of: its own journal's, or else those of
   * the shards under it, or else those of the shards beside it that still lack this one.
   */
  public static List<Campaign> campaignsAround(Path folder, Shard shard) {
    List<Header> own =
        ShardSet.readableHeaders(
            Stream.concat(Stream.of(folder), ShardSet.under(folder).stream()).toList());
    Path parent = folder.toAbsolutePath().getParent();
    if (!own.isEmpty() || shard.equals(Shard.WHOLE) || parent == null) {
      return own.stream().limit(1).map(Header::campaign).toList();
    }
    List<Header> beside = ShardSet.readableHeaders(ShardSet.foldersIn(parent));
    return beside.stream()
        .filter(header -> header.shard().count() == shard.count())
        .map(Header::campaign)
        .filter(
            campaign ->
                beside.stream()
                    .noneMatch(
                        other ->
                            other.shard().equals(shard) && other.campaign().isSameAs(campaign)))
        .toList();
  }

  /** The folders of the shards that a merge of this folder takes: a job array's, or itself. */
  public static List<Path> shardsIn(Path folder) {
    List<Path> nested = ShardSet.under(folder);
    return nested.isEmpty() ? List.of(folder) : nested;
  }

  /**
   * Joins shards into the store of a whole run. Refuses, before it writes anything, shards of
   * different studies and a set with any shard missing or unfinished.
   *
   * @param folders each holds a shard, or many in the places given by {@link #folderOf}
   */
  public static ShardStore merge(List<Path> folders, OutputFolder out) {
    var shards = new ShardSet(folders);
    ShardStore whole = open(out, shards.campaign(), Shard.WHOLE);
    try {
      shards.forEach(
          (task, record) -> {
            if (task == whole.done) {
              whole.append(record);
            }
          });
      require(whole.isComplete(), "A shard changed while it was being merged into %s.", out.path());
      return whole;
    } catch (RuntimeException e) {
      whole.close();
      throw e;
    }
  }

  /** Where a job array keeps its shards, under the folder of the whole run. */
  public static Path folderOf(Path whole) {
    return whole.resolve("shards");
  }

  /** Refuses now, before any is queued, what the tasks of a job array or its merge would refuse. */
  public static void requireFreeFor(Path whole, Campaign campaign, int shards) {
    requireFree(whole, new Header(campaign, Shard.WHOLE));
    for (Path folder : ShardSet.under(whole)) {
      ShardSet.headerOf(folder)
          .map(found -> new Shard(Math.min(found.shard().index(), shards), shards))
          .ifPresent(shard -> requireFree(folder, new Header(campaign, shard)));
    }
  }

  /** Refuses now, before long work, a folder that {@link #open} would refuse for its contents. */
  public static void requireFreeFor(Path folder, Campaign campaign, Shard shard) {
    requireFree(folder, new Header(campaign, shard));
  }

  public Path folder() {
    return folder;
  }

  /** The folder, for the tables that are made from the records. */
  public HeldFolder files() {
    return held;
  }

  public Campaign campaign() {
    return header.campaign();
  }

  public Shard shard() {
    return header.shard();
  }

  /** How many records it holds. */
  public long done() {
    return done;
  }

  /** Whether it holds a record for every task of its shard. */
  public boolean isComplete() {
    return done == header.size();
  }

  /** Reads back every record. */
  public void forEach(Sink sink) {
    ShardSet.read(folder, sink);
  }

  /**
   * Does the tasks that have no record yet, until the monitor says stop. What is under way at a
   * stop is dropped, since it may have been cut short.
   *
   * @param work gives a task's record, without line feeds; called from many threads
   */
  public void fill(int threads, Monitor monitor, LongFunction<String> work) {
    fill(threads, monitor, work, (task, record) -> {});
  }

  /** The same, and hands each record to a sink once it is stored. */
  public void fill(int threads, Monitor monitor, LongFunction<String> work, Sink sink) {
    new InOrder(campaign().kind(), header.start(), header.size())
        .run(done, threads, monitor, work, (record, task) -> keep(task, record, sink));
  }

  @Override
  public void close() {
    try (held;
        file) {
      file.getFD().sync();
    } catch (IOException e) {
      throw unusable(folder, e);
    }
  }

  static InvalidInputException unusable(Path folder, IOException cause) {
    String reason =
        switch (cause) {
          case AccessDeniedException e -> "permission is denied for " + e.getFile();
          case FileAlreadyExistsException e -> e.getFile() + " is a file";
          default -> cause.getMessage();
        };
    return new InvalidInputException("The folder " + folder + " cannot be used: " + reason + ".");
  }

  private void append(String record) throws IOException {
    file.write(Journal.line(header.start() + done, record));
    done++;
  }

  private void keep(long task, String record, Sink sink) {
    try {
      append(record);
      sink.accept(task, record);
    } catch (IOException e) {
      throw unusable(folder, e);
    }
  }

  private static void requireFree(Path folder, Header wanted) {
    ShardSet.headerOf(folder).ifPresent(found -> requireSame(folder, found, wanted));
  }

  private static void requireSame(Path folder, Header found, Header wanted) {
    require(
        found.campaign().isSameAs(wanted.campaign()),
        "%s holds the results of a different study (a setting, an input file or the release has"
            + " changed): choose another folder, or empty this one.",
        folder);
    require(
        found.shard().equals(wanted.shard()),
        "%s holds shard %s of this study, not %s: each shard needs a folder of its own.",
        folder,
        found.shard(),
        wanted.shard());
  }
}
