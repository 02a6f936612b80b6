package org.arraymend.study.run;

import java.nio.file.Path;
import java.util.Optional;
import org.arraymend.store.shard.Shard;

/**
 * Where the work of a task is kept while it runs.
 *
 * @param folder in which a sweep or a comparison stores its cases, and from which it resumes
 * @param shard the part of a sweep or a comparison to do; it needs the folder
 * @param command a shell line that repeats the run, for reports; may be empty
 */
public record Destination(Optional<Path> folder, Shard shard, String command) {
  /** All of the work, and nothing of it kept. */
  public static final Destination NONE = new Destination(Optional.empty(), Shard.WHOLE, "");
}
