package org.arraymend.cli.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.arraymend.core.InvalidInputException.require;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraymend.report.Json;
import org.arraymend.report.Numbers;
import org.arraymend.store.FileContent;
import org.arraymend.store.OutputFile;

/**
 * The jobs that Slurm has accepted.
 *
 * @param script what submitted them
 * @param arrayJob the array's id
 * @param tasks its size: fewer than the shards where Slurm's limit is lower
 * @param mergeJob the id of the merge
 * @param cluster the one that took the jobs, where Slurm names it
 * @param remarks what Slurm and the site's own filters said besides
 * @param status of the merge, where it was waited for; else 0
 */
record Submission(
    SlurmScript script,
    long arrayJob,
    int tasks,
    long mergeJob,
    Optional<String> cluster,
    List<String> remarks,
    int status) {
  private static final Pattern ANSWER =
      Pattern.compile("(?m)^array job (\\d+), tasks (\\d+), merge job (\\d+)$");
  private static final Pattern CLUSTER = Pattern.compile("(?m)^cluster (\\S+)$");

  /** Saves the script beside the logs, and runs it. */
  static Submission of(SlurmScript script) {
    Path file = script.logs().resolve("submit.sh");
    List<String> remarks = new ArrayList<>();
    OutputFile.at(file, List.of())
        .writeOver(SlurmScript.START, FileContent.of(script.text()))
        .ifPresent(remarks::add);
    try {
      Process shell =
          new ProcessBuilder("/bin/sh", file.toString()).redirectErrorStream(true).start();
      String said = new String(shell.getInputStream().readAllBytes(), UTF_8).strip();
      int status = shell.onExit().join().exitValue();
      require(
          status != SlurmScript.NOT_FOUND || !said.isEmpty(),
          "--slurm: there is no sbatch on the PATH; --print-script gives a script to run elsewhere.");
      Matcher answer = ANSWER.matcher(said);
      require(answer.find(), "--slurm: Slurm did not take the jobs: %s", said);
      said.lines()
          .filter(
              line ->
                  !line.isBlank()
                      && !ANSWER.matcher(line).matches()
                      && !CLUSTER.matcher(line).matches())
          .distinct()
          .forEach(remarks::add);
      return new Submission(
          script,
          Long.parseLong(answer.group(1)),
          Integer.parseInt(answer.group(2)),
          Long.parseLong(answer.group(3)),
          CLUSTER.matcher(said).results().map(named -> named.group(1)).findFirst(),
          List.copyOf(remarks),
          status);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot run " + file + ": " + e.getMessage(), e);
    }
  }

  String text() {
    return """
        Submitted %s as job array %s of %s, and their merge as job %s%s.
        Results go to %s, and logs in %s.
        """
        .formatted(
            Numbers.count(script.shards(), "shard"),
            arrayJob,
            Numbers.count(tasks, "task") + (tasks < script.shards() ? " (Slurm's limit)" : ""),
            mergeJob,
            cluster.map(name -> ", on cluster " + name).orElse(""),
            script.out(),
            script.logs());
  }

  JsonObject json() {
    JsonObject json = Json.document();
    json.addProperty("arrayJob", arrayJob);
    json.addProperty("tasks", tasks);
    json.addProperty("shards", script.shards());
    json.addProperty("mergeJob", mergeJob);
    json.addProperty("cluster", cluster.orElse(null));
    return json;
  }
}
