package org.arraymend.study.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.arraymend.store.shard.Shard;

/**
 * Where a task's results go.
 *
 * @param folder for its files; a sweep or a comparison stores its cases there, and resumes from it
 * @param shard the part of a sweep or a comparison to do; it needs the folder
 * @param command a shell line that repeats the run, for reports; may be empty
 * @param alsoRead files to spare besides the task's own, such as those of a batch's other studies
 */
public record Destination(Optional<Path> folder, Shard shard, String command, List<Path> alsoRead) {
  /** All of the work, and nothing of it kept. */
  public static final Destination NONE = new Destination(Optional.empty(), Shard.WHOLE, "");

  /** For a task that runs by itself. */
  public Destination(Optional<Path> folder, Shard shard, String command) {
    this(folder, shard, command, List.of());
  }
}
