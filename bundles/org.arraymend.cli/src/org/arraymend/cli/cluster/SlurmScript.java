package org.arraymend.cli.cluster;

import static org.arraymend.cli.session.Session.quoted;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.arraymend.cli.session.Session;
import org.arraymend.store.shard.ShardStore;

/**
 * A POSIX shell script that submits a job array and its merge. It asks Slurm for its limits when it
 * runs, so it can be printed on one machine and run on another that has the same paths.
 *
 * @param launcher starts ArrayMend on a node
 * @param work the command and its flags, without those that place it
 * @param directory where the work's relative paths start; absolute
 * @param out the folder of the whole run; absolute
 * @param shards how many parts the work has
 * @param threads for each task
 * @param options for both jobs; on the command line of sbatch, where they win over SBATCH_*
 *     variables
 */
record SlurmScript(
    String launcher,
    List<String> work,
    Path directory,
    Path out,
    int shards,
    int threads,
    List<String> options) {

  /** Where the script and the jobs' logs are kept. */
  Path logs() {
    return out.resolve("slurm");
  }

  String text() {
    return """
        #!/bin/sh
        # Submits an ArrayMend %1$s to Slurm. Run it with sh; run it again to resume.
        set -eu

        %2$s
        %3$s
        # An array is limited in size. Past the limit, each task does several shards in turn.
        tasks=%4$s
        for limit in $(scontrol show config 2>/dev/null |
          sed -n -e 's/^MaxArraySize *= *//p' -e 's/.*max_array_tasks=\\([0-9]*\\).*/\\1/p'); do
          if [ "$limit" -gt 0 ] && [ "$limit" -lt "$tasks" ]; then tasks=$limit; fi
        done

        # Slurm reads %% and \\ in the path of a log as patterns, so the jobs open theirs themselves.
        mkdir -p %5$s
        submit() { sbatch --parsable --chdir=/ --output=/dev/null%6$s "$@"; }
        array=$(task | submit --array="0-$((tasks - 1))")
        array=${array%%%%;*}
        # After any end, and not only a good one: a merge that runs can name what is missing.
        merge=$(merge | submit --dependency="afterany:$array") || { scancel "$array"; exit 1; }
        echo "array job $array, tasks $tasks, merge job ${merge%%%%;*}"
        """
        .formatted(
            work.getFirst(),
            function("task", task()),
            function("merge", merge()),
            shards,
            quoted(logs().toString()),
            options.isEmpty() ? "" : " " + words(options));
  }

  private String task() {
    return head(work.getFirst(), threads)
        + """
        exec >>%1$s/"task-$SLURM_ARRAY_TASK_ID.log" 2>&1
        cd %2$s
        # When Slurm ends a task, wait for the shard to close. Requeued, it skips what it has done.
        trap 'exit 143' TERM
        status=0
        shard=$((SLURM_ARRAY_TASK_ID + 1))
        while [ "$shard" -le %3$s ]; do
          %4$s %8$s --threads %6$s --shard "$shard/%3$s" --out %7$s/"$shard" \\
            %5$s || status=$?
          shard=$((shard + SLURM_ARRAY_TASK_COUNT))
        done
        exit "$status"
        """
            .formatted(
                quoted(logs().toString()),
                quoted(directory.toString()),
                shards,
                quoted(launcher),
                words(work.subList(1, work.size())),
                threads,
                quoted(ShardStore.folderOf(out).toString()),
                work.getFirst());
  }

  private String merge() {
    return head("merge", 1)
        + """
        exec >>%1$s/merge.log 2>&1
        exec %2$s merge %3$s --out %3$s
        """
            .formatted(quoted(logs().toString()), quoted(launcher), quoted(out.toString()));
  }

  private static String head(String name, int cpus) {
    return """
        #!/bin/sh
        #SBATCH --job-name=arraymend-%s
        #SBATCH --ntasks=1
        #SBATCH --cpus-per-task=%s
        #SBATCH --requeue
        set -eu
        """
        .formatted(name, cpus);
  }

  /** A shell function that prints a job's script. No text in that can end the here-document. */
  private static String function(String name, String script) {
    var end = new StringBuilder("END");
    while (script.contains(end)) {
      end.append('_');
    }
    return "%s() {\n  cat <<'%s'\n%s%s\n}\n".formatted(name, end, script, end);
  }

  private static String words(List<String> words) {
    return words.stream().map(Session::quoted).collect(Collectors.joining(" "));
  }
}
