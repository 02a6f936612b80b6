package org.arraymend.store.shard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.arraymend.engine.Monitor;
import org.arraymend.store.OutputFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShardStoreTest {
  private static final Campaign SQUARES = new Campaign("squares", "a", 7, new JsonObject());
  private static final Campaign OTHER = new Campaign("squares", "b", 7, new JsonObject());

  private Path root = Path.of("");

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    root = folder;
  }

  private static String square(long task) {
    return task + "² = " + task * task;
  }

  private Path filled(String name, Campaign campaign, Shard shard) {
    try (var store = ShardStore.open(at(root.resolve(name)), campaign, shard)) {
      store.fill(3, Monitor.NONE, ShardStoreTest::square);
      return store.folder();
    }
  }

  private List<Path> shards(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(index -> filled("part" + index, SQUARES, new Shard(index, count)))
        .toList();
  }

  private void merge(Path... folders) {
    ShardStore.merge(List.of(folders), at(root.resolve("merged"))).close();
  }

  @Test
  void aJournalCutAtAnyByteResumesToTheSameFile() throws IOException {
    Path journal = filled("run", SQUARES, Shard.WHOLE).resolve(Journal.FILE);
    byte[] whole = Files.readAllBytes(journal);
    for (int length = 0; length < whole.length; length++) {
      Files.write(journal, Arrays.copyOf(whole, length));
      filled("run", SQUARES, Shard.WHOLE);
      assertThat(journal).as("cut at %d", length).hasBinaryContent(whole);
    }
  }

  @Test
  void aDamagedRecordIsDoneAgainAndThoseBeforeItAreNot() throws IOException {
    Path journal = filled("run", SQUARES, Shard.WHOLE).resolve(Journal.FILE);
    String whole = Files.readString(journal);
    Files.writeString(journal, whole.replace("= 16", "= 61"));
    List<Long> done = new ArrayList<>();
    try (var store = ShardStore.open(at(root.resolve("run")), SQUARES, Shard.WHOLE)) {
      store.fill(2, Monitor.NONE, ShardStoreTest::square, (task, record) -> done.add(task));
    }
    assertThat(done).containsExactly(4L, 5L, 6L);
    assertThat(journal).hasContent(whole);
  }

  @Test
  void aTaskThatAStopCutShortIsNotKept() {
    var stop = new AtomicBoolean();
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean shouldStop() {
            return stop.get();
          }
        };
    try (var store = ShardStore.open(at(root), SQUARES, Shard.WHOLE)) {
      store.fill(1, monitor, task -> "stopped before: " + stop.getAndSet(true));
      assertThat(store.done()).isZero();
    }
  }

  @Test
  void workNeverRunsFarAheadOfWhatIsStored() {
    var started = new AtomicLong();
    var furthest = new AtomicLong();
    new InOrder("count", 0, 5000)
        .run(
            0,
            2,
            Monitor.NONE,
            task -> started.incrementAndGet(),
            (result, task) -> furthest.accumulateAndGet(started.get() - task, Math::max));
    assertThat(started).hasValue(5000);
    assertThat(furthest).hasValueBetween(1, 32);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7, 10})
  void shardsInAnyOrderMergeToTheWholeRun(int count) throws IOException {
    merge(shards(count).reversed().toArray(Path[]::new));
    Path whole = filled("whole", SQUARES, Shard.WHOLE).resolve(Journal.FILE);
    assertThat(root.resolve("merged/" + Journal.FILE)).hasBinaryContent(Files.readAllBytes(whole));
  }

  @Test
  void aMergeNamesWhatIsMissingOrUnfinishedAndWritesNothing() {
    List<Path> parts = shards(6);
    Path begun = root.resolve("begun");
    ShardStore.open(at(begun), SQUARES, new Shard(6, 6)).close();
    assertThatThrownBy(() -> merge(parts.get(1), parts.get(1), begun))
        .hasMessage("Nothing was merged: shards 1, 3-5 of 6 are missing; shard 6/6 is unfinished.");
    assertThat(root.resolve("merged")).doesNotExist();
  }

  @Test
  void otherWorkIsNeitherMergedNorResumed() {
    Path first = shards(2).getFirst();
    assertThatThrownBy(() -> merge(first, filled("other", OTHER, new Shard(2, 2))))
        .hasMessageContaining("different studies");
    assertThatThrownBy(() -> merge(first, filled("third", SQUARES, new Shard(2, 3))))
        .hasMessageContaining("not split alike");
    assertThatThrownBy(() -> filled("part1", OTHER, new Shard(1, 2)))
        .hasMessageContaining("different study");
    assertThatThrownBy(() -> filled("part1", SQUARES, new Shard(2, 2)))
        .hasMessageContaining("holds shard 1/2");
  }

  @Test
  void aLaterFormatAndAForeignFileAreRefusedAndKept() throws IOException {
    Path journal = root.resolve(Journal.FILE);
    Files.write(journal, Journal.line(-1, "{\"format\":3}"));
    assertThatThrownBy(() -> filled("", SQUARES, Shard.WHOLE))
        .hasMessageContaining("later release");
    Files.writeString(journal, "Monday: element 4 died.\n");
    assertThatThrownBy(() -> filled("", SQUARES, Shard.WHOLE)).hasMessageContaining("line 1");
    assertThat(journal).hasContent("Monday: element 4 died.\n");
  }

  @Test
  void somebodysNotesUnderTheJournalsNameAreNotTakenForATornJournal() throws IOException {
    Path notes = Files.writeString(root.resolve("journal.log"), "Monday: element 3 is hot");

    assertThatThrownBy(() -> ShardStore.open(at(root), SQUARES, Shard.WHOLE))
        .hasMessageContaining("not a journal");
    assertThat(notes).hasContent("Monday: element 3 is hot");
  }

  private static OutputFolder at(Path folder) {
    return OutputFolder.at(folder, List.of());
  }
}
