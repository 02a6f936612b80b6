package org.arraymend.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import org.arraymend.acceptance.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Runs only on the private cluster of .ci/with-slurm, whose arrays have at most three tasks. */
@EnabledIfEnvironmentVariable(named = "ARRAYMEND_TEST_SLURM", matches = ".+")
class SlurmTest extends InFolder {
  private static final String AWKWARD =
      "it's \"é\" $(touch ran) `touch ran` %j\\;\nEND\n#SBATCH -H";

  @Test
  void moreShardsThanAnArrayHoldsGiveTheWholeRun() {
    // In the name of a data file, a backslash separates folders.
    String layout = AWKWARD.replace("\\", "") + ".csv";
    terminal.write(layout, "0,0,0\n0,0,0.5\n0,0,1\n0,0,1.5\n0,0,2\n0,0,2.5\n0,0,3\n");
    String sweep = "sweep --failures 2 --beamwidth 45 --json --layout";
    terminal.call(sweep, layout, "--out", "whole").expect(0);
    terminal.write("before", "");
    JsonObject jobs =
        terminal
            .with("SBATCH_ACCOUNT", "usual")
            .run(
                sweep,
                layout,
                "--out",
                AWKWARD,
                "--slurm=4",
                "--partition=other",
                "--account=lab",
                "--time=20",
                "--sbatch=--comment=$HOME's")
            .expect(0)
            .json();
    assertThat(jobs.get("tasks").getAsInt()).isEqualTo(3);
    awaitEnd(jobs);
    assertSameSweep(AWKWARD, "whole");
    for (String job : new String[] {jobs.get("arrayJob") + "_2", jobs.get("mergeJob").toString()}) {
      assertThat(shown(job))
          .contains("JobState=COMPLETED", "Partition=other", "Account=lab", "TimeLimit=00:20:00")
          .contains("Comment=$HOME's");
    }
    assertThat(folder.resolve("ran")).doesNotExist();
    assertThat(terminal.launcher("find", Folders.HOME + "/").run("-newer before").expect(0).out())
        .as("what the tasks wrote to the installation")
        .isEmpty();
  }

  @Test
  void aRequeuedTaskGoesOnAndTheMergeWaitsForIt() {
    String sweep = "sweep --linear 16 --taper chebyshev:25 --beamwidth 24 --random 900 --rate 0.25";
    JsonObject jobs = terminal.run(sweep + " --slurm 1 --json --out cluster").expect(0).json();
    String task = jobs.get("arrayJob") + "_0";
    // Slurm would hold a requeued task back for two minutes.
    terminal
        .shell(
            """
            until [ "$(cat cluster/shards/1/results.csv | wc -l)" -gt 3 ]; do sleep 0.05; done
            scontrol requeue %1$s
            until [ "$(squeue --noheader --format=%%T --jobs=%1$s)" = PENDING ]; do sleep 0.2; done
            scontrol update JobId=%1$s StartTime=now+2
            """
                .formatted(task))
        .expect(0);
    terminal.call(sweep + " --out whole").expect(0);
    awaitEnd(jobs);
    assertThat(shown(task)).contains("Restarts=1", "JobState=COMPLETED", "MinMemoryNode=2G");
    assertThat(terminal.read("cluster/slurm/task-0.log"))
        .contains("-Xmx1536m", "DUE TO JOB REQUEUE");
    assertThat(terminal.read("cluster/shards/1/result.json")).containsPattern("\"resumed\": [1-9]");
    assertSameSweep("cluster", "whole");
  }

  @Test
  void aPrintedScriptSubmitsAComparisonFromAnyFolder() {
    String compare =
        "compare --linear 8 --failed 2 --beamwidth 40 --optimizer pso,de --runs 2 --evaluations 400";
    terminal.write(
        "go.sh", terminal.run(compare + " --slurm 2 --print-script --out c").expect(0).out());
    assertThat(folder.resolve("c")).doesNotExist();
    String said = terminal.shell("mkdir away; cd away; sh ../go.sh").expect(0).out().strip();
    terminal.call(compare + " --out whole").expect(0);
    awaitEnd(said.substring(said.lastIndexOf(' ') + 1));
    assertThat(terminal.read("c/results.csv")).isEqualTo(terminal.read("whole/results.csv"));
  }

  @Test
  void theUsersOptionsReachTheJobsThatTheyAreMeantFor() {
    String sweep = "sweep --linear 8 --failures 1 --beamwidth 40 --slurm 3 --json --out 100%j";
    JsonObject jobs =
        terminal
            .run(
                sweep
                    + " --sbatch=--array=0-2%1 --sbatch=--wait --sbatch=--quiet --sbatch=--error=mine.log"
                    + " --sbatch=--cpus-per-task=2 --sbatch=--mem-per-cpu=400")
            .expect(0)
            .json();
    assertThat(rows("100%j/results.csv")).hasSize(8);
    assertThat(shown(jobs.get("arrayJob") + "_2")).contains("ArrayTaskThrottle=1");
    assertThat(shown(jobs.get("mergeJob").toString())).doesNotContain("ArrayJobId");
    assertThat(terminal.read("100%j/slurm/task-0.log")).contains("CPUs: 2", "-Xmx600m");
    assertThat(folder.resolve("mine.log")).exists();
  }

  @Test
  void slurmsRefusalIsPassedOn() {
    String sweep = "sweep --linear 8 --failures 1 --slurm 2 --partition nowhere --out all";
    assertThat(terminal.call(sweep).expect(2).err()).contains("--slurm", "partition");
  }

  private String shown(String job) {
    return terminal.shell("scontrol show job " + job).expect(0).out();
  }

  private void awaitEnd(JsonObject jobs) {
    awaitEnd(jobs.get("mergeJob").getAsString());
  }

  private void awaitEnd(String job) {
    terminal
        .shell("while [ -n \"$(squeue --noheader --jobs=" + job + ")\" ]; do sleep 0.2; done")
        .expect(0);
  }
}
