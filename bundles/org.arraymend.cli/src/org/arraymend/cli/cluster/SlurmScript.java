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
 * @param options the user's; on the command line of sbatch, where they win over SBATCH_* variables
 */
record SlurmScript(
    String launcher,
    List<String> work,
    Path directory,
    Path out,
    int shards,
    int threads,
    SbatchOptions options) {
  /** How every such script starts. */
  static final String START = "#!/bin/sh\n# Submits an ArrayMend ";

  /** The status of a script that finds no sbatch, as a shell's for any missing command. */
  static final int NOT_FOUND = 127;

  /** In MB, as Slurm counts. A job gets the least, or so much for each of its CPUs. */
  private static final int LEAST_MEMORY = 2048;

  private static final int MEMORY_PER_CPU = 1024;

  /** Where arrays are disabled, each task is a job, and a call of sbatch. */
  private static final int MAX_SINGLE_JOBS = 100;

  private static final String LIMITS =
      """
      # Past a limit on their number, each task does several shards in turn.
      config=$(for name in $(echo "${clusters:-.}" | tr , ' '); do
        if [ "$name" = . ]; then scontrol show config; else scontrol --clusters="$name" show config; fi
      done 2>/dev/null) || true
      arrays=yes
      for limit in $(echo "$config" |
        sed -n -e 's/^MaxArraySize *= *//p' -e 's/.*max_array_tasks=\\([1-9][0-9]*\\).*/\\1/p'); do
        if [ "$limit" -eq 0 ]; then arrays='' limit=$single_jobs; fi
        if [ "$limit" -lt "$tasks" ]; then tasks=$limit; fi
      done
      # A cluster that does not schedule memory may not know its nodes', and would refuse a request.
      echo "$config" | grep -qi '^SelectTypeParameters.*memory' || asks_memory=
      [ -z "${SBATCH_MEM_PER_NODE-}${SBATCH_MEM_PER_CPU-}${SBATCH_MEM_PER_GPU-}" ] || asks_memory=
      if echo "$config" | grep -q '^PreemptMode *=.*CANCEL'; then
        echo "This cluster cancels a job that it preempts: submit the command again to go on." >&2
      fi
      """;

  private static final String SUBMISSION =
      """
      # The tasks are held until the merge has its place in the queue.
      submit_tasks() {
        index=0
        while [ "$index" -lt "$tasks" ]; do
          if [ -n "$arrays" ]; then
            answer=$(task '$SLURM_ARRAY_TASK_ID' | submit "$task_log" "$task_memory" --hold \\
              --array="0-$((tasks - 1))$throttle") || return 1
            index=$tasks
          else
            answer=$(task "$index" | submit "$single_log" "$task_memory" --hold) || return 1
            index=$((index + 1))
          fi
          # The answer is ID, or ID;CLUSTER. Every later call must go to that cluster.
          case $answer in *';'*) cluster=${answer#*;} ;; esac
          jobs=${jobs:+$jobs:}${answer%%;*}
        done
      }
      # After any end, and not only a good one: a merge that runs can name what is missing.
      submit_merge() {
        merge=$(merge | submit "$merge_log" "$merge_memory" --dependency="afterany:$jobs") || return 1
      }
      each_job() {
        tool=$1
        shift
        for job in $(echo "$jobs" | tr : ' '); do "$tool" ${cluster:+--clusters="$cluster"} "$@" "$job"; done
      }
      while :; do
        jobs='' cluster='' fewer=$((tasks * 3 / 4))
        if submit_tasks 2>"$said"; then
          fewer=$((tasks - 1))
          if submit_merge 2>>"$said"; then break; fi
        fi
        each_job scancel
        # The tasks and the merge all count toward MaxSubmitJobs.
        if [ "$fewer" -eq 0 ] || ! grep -q MaxSubmit "$said"; then
          cat "$said" >&2
          exit 1
        fi
        tasks=$fewer
      done
      cat "$said" >&2
      [ -n "$hold" ] || each_job scontrol release
      [ -z "$cluster" ] || echo "cluster $cluster"
      merge=${merge%%;*}
      echo "array job ${jobs%%:*}, tasks $tasks, merge job $merge"
      if [ -n "$wait" ]; then
        while [ -n "$(squeue ${cluster:+--clusters="$cluster"} --noheader --jobs="$merge" --format=%i \\
          2>/dev/null | grep -x "$merge")" ]; do sleep 2; done
        exit "$(cat "$status" 2>/dev/null || echo 1)"
      fi
      """;

  /** Where the script and the jobs' logs are kept. */
  Path logs() {
    return out.resolve("slurm");
  }

  String text() {
    return START
        + work.getFirst()
        + " to Slurm. Run it with sh; run it again to resume.\nset -eu\n\n"
        + jobScripts()
        + settings()
        + "\n"
        + LIMITS
        + "\n"
        + SUBMISSION;
  }

  private String settings() {
    return """
        tasks=%s single_jobs=%s throttle=%s hold=%s wait=%s
        clusters=%s
        asks_memory=%s task_memory=%s merge_memory=%s
        task_log=%s
        single_log=%s
        merge_log=%s
        logs=%s
        command -v sbatch >/dev/null || exit %s
        mkdir -p "$logs"
        said=$logs/sbatch.log status=$logs/merge.status
        rm -f "$status"
        unset SBATCH_ARRAY_INX SBATCH_WAIT

        # submit LOG MEMORY OPTION...: Slurm writes to the log too, and says there why it ended a job.
        submit() {
          log=$1 memory=$2
          shift 2
          sbatch --parsable --chdir=%s --output="$log" --open-mode=append \\
            ${asks_memory:+--mem="$memory"}%s ${cluster:+--clusters="$cluster"} "$@"
        }
        """
        .formatted(
            shards,
            MAX_SINGLE_JOBS,
            quoted(options.throttle()),
            options.holds() ? "yes" : "''",
            options.waits() ? "yes" : "${SBATCH_WAIT-}",
            options.clusters().isEmpty() ? "${SBATCH_CLUSTERS-}" : quoted(options.clusters()),
            options.setsMemory() ? "''" : "yes",
            memoryFor(threads),
            memoryFor(1),
            logPattern("task-%a.log"),
            logPattern("job-%j.log"),
            logPattern("merge.log"),
            quoted(logs().toString()),
            NOT_FOUND,
            quoted(directory.toString()),
            options.common().isEmpty() ? "" : " " + words(options.common()));
  }

  /**
   * Slurm reads % as a pattern. A backslash turns all patterns off, so then the tasks share a log.
   */
  private String logPattern(String name) {
    String folder = logs().toString();
    return quoted(
        folder.contains("\\")
            ? folder.replace("\\", "\\\\") + "/" + (name.contains("%") ? "tasks.log" : name)
            : folder.replace("%", "%%") + "/" + name);
  }

  private String jobScripts() {
    String task =
        """
        exec >>%1$s/"task-$index.log" 2>&1
        cd %2$s
        %8$s
        # When Slurm ends a task, wait for the shard to close. Requeued, it skips what it has done.
        trap 'exit 143' TERM
        status=0
        shard=$((index + 1))
        while [ "$shard" -le %3$s ]; do
          %4$s %7$s --threads "$cpus" --shard "$shard/%3$s" --out %6$s/"$shard" \\
            %5$s || status=$?
          shard=$((shard + tasks))
        done
        exit "$status"
        """
            .formatted(
                quoted(logs().toString()),
                quoted(directory.toString()),
                shards,
                quoted(launcher),
                words(work.subList(1, work.size())),
                quoted(ShardStore.folderOf(out).toString()),
                work.getFirst(),
                fitToAllocation(threads));
    String merge =
        """
        exec >>%1$s/merge.log 2>&1
        %4$s
        status=0
        %2$s merge %3$s --out %3$s || status=$?
        echo "$status" >%1$s/merge.status
        exit "$status"
        """
            .formatted(
                quoted(logs().toString()),
                quoted(launcher),
                quoted(out.toString()),
                fitToAllocation(1));
    return "task() {\n"
        + printing(head(work.getFirst(), threads))
        + "  echo \"index=$1 tasks=$tasks\"\n"
        + printing(task)
        + "}\n\nmerge() {\n"
        + printing(head("merge", 1) + merge)
        + "}\n\n";
  }

  /** Java would size itself by the whole node. A request of 0 is for all of a node's memory. */
  private static String fitToAllocation(int cpus) {
    return """
        cpus=${SLURM_CPUS_PER_TASK:-%s}
        memory=${SLURM_MEM_PER_NODE:-%s}
        [ -z "${SLURM_MEM_PER_CPU-}" ] || memory=$((SLURM_MEM_PER_CPU * cpus))
        heap=
        [ "$memory" -eq 0 ] || heap=-Xmx$((memory * 3 / 4))m
        export ARRAYMEND_OPTS="$heap -XX:ActiveProcessorCount=$cpus ${ARRAYMEND_OPTS-}"
        echo "CPUs: $cpus. Java options: $ARRAYMEND_OPTS\""""
        .formatted(cpus, memoryFor(cpus));
  }

  private static int memoryFor(int cpus) {
    return Math.max(LEAST_MEMORY, MEMORY_PER_CPU * cpus);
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

  /** A command that prints a text. Nothing in the text can end its here-document. */
  private static String printing(String text) {
    var end = new StringBuilder("END");
    while (text.contains(end)) {
      end.append('_');
    }
    return "  cat <<'%s'\n%s%s\n".formatted(end, text, end);
  }

  private static String words(List<String> words) {
    return words.stream().map(Session::quoted).collect(Collectors.joining(" "));
  }
}
