package org.arraymend.cli.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.arraymend.core.InvalidInputException.require;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraymend.report.Json;
import org.arraymend.report.Numbers;
import org.arraymend.store.AtomicFiles;

/**
 * The jobs that Slurm has accepted.
 *
 * @param script what submitted them
 * @param arrayJob the array's id
 * @param tasks its size: fewer than the shards where Slurm's limit is lower
 * @param mergeJob the id of the merge
 */
record Submission(SlurmScript script, long arrayJob, int tasks, long mergeJob) {
  private static final Pattern ANSWER =
      Pattern.compile("(?m)^array job (\\d+), tasks (\\d+), merge job (\\d+)$");
  private static final int NOT_FOUND = 127;

  /** Saves the script beside the logs, and runs it. */
  static Submission of(SlurmScript script) {
    Path file = script.logs().resolve("submit.sh");
    AtomicFiles.write(file, script.text());
    try {
      Process shell =
          new ProcessBuilder("/bin/sh", file.toString()).redirectErrorStream(true).start();
      String said = new String(shell.getInputStream().readAllBytes(), UTF_8).strip();
      require(
          shell.onExit().join().exitValue() != NOT_FOUND,
          "--slurm: there is no sbatch on the PATH; --print-script gives a script to run elsewhere.");
      Matcher answer = ANSWER.matcher(said);
      require(answer.find(), "--slurm: Slurm did not take the jobs: %s", said);
      return new Submission(
          script,
          Long.parseLong(answer.group(1)),
          Integer.parseInt(answer.group(2)),
          Long.parseLong(answer.group(3)));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot run " + file + ": " + e.getMessage(), e);
    }
  }

  String text() {
    return """
        Submitted %s as job array %s of %s, and their merge as job %s.
        Results will be in %s, and logs in %s.
        """
        .formatted(
            Numbers.count(script.shards(), "shard"),
            arrayJob,
            Numbers.count(tasks, "task") + (tasks < script.shards() ? " (Slurm's limit)" : ""),
            mergeJob,
            script.out(),
            script.logs());
  }

  JsonObject json() {
    JsonObject json = Json.document();
    json.addProperty("arrayJob", arrayJob);
    json.addProperty("tasks", tasks);
    json.addProperty("shards", script.shards());
    json.addProperty("mergeJob", mergeJob);
    return json;
  }
}
