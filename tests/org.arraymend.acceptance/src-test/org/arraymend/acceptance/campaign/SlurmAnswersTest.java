package org.arraymend.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.arraymend.acceptance.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The submission against stand-ins that answer as Slurm's manual says, for what one node cannot
 * show.
 */
class SlurmAnswersTest extends InFolder {
  private static final String SWEEP =
      "sweep --linear 8 --failures 1 --slurm 8 --out all --print-script";

  /**
   * Runs the printed script. Each tool logs its call; sbatch then runs {@code answer}, with its
   * count in $n.
   */
  private Outcome submit(String flags, String config, String answer) {
    terminal.write("go.sh", terminal.call(SWEEP + flags).expect(0).out());
    terminal.write("config", config);
    String log = "#!/bin/sh\necho \"${0##*/} $*\" >>calls\n";
    terminal.write("bin/scancel", log);
    terminal.write("bin/scontrol", log + "case $* in *config) cat config ;; esac\n");
    terminal.write("bin/sbatch", log + "n=$(grep -c ^sbatch calls)\ncat >job-$n\n" + answer + "\n");
    return terminal.shell("chmod +x bin/*; PATH=$PWD/bin:$PATH sh go.sh");
  }

  private List<String> calls(String tool) {
    return terminal.read("calls").lines().filter(line -> line.startsWith(tool)).toList();
  }

  @Test
  void everyCallGoesToTheClusterThatTookTheArray() {
    submit(" --sbatch=--clusters=near,far", "", "[ $n = 1 ] && echo '41;far'").expect(1);
    assertThat(calls("scontrol"))
        .contains("scontrol --clusters=near show config", "scontrol --clusters=far show config");
    assertThat(calls("sbatch").getLast()).endsWith("--clusters=far --dependency=afterany:41");
    assertThat(calls("scancel")).containsExactly("scancel --clusters=far 41");
  }

  @Test
  void withoutArraysEachTaskIsAJob() {
    submit("", "MaxArraySize            = 0\n", "echo $n").expect(0);
    assertThat(calls("sbatch")).hasSize(9).noneMatch(call -> call.contains("--array"));
    assertThat(calls("sbatch").getLast()).endsWith("afterany:1:2:3:4:5:6:7:8");
    assertThat(terminal.read("job-8")).contains("index=7 tasks=8");
    assertThat(calls("scontrol release")).hasSize(8);
  }

  @Test
  void theMergeGetsASlotUnderTheLimitOnSubmittedJobs() {
    String answer =
        "[ $n != 2 ] || { echo 'sbatch: error: AssocMaxSubmitJobLimit' >&2; exit 1; }; echo $n";
    assertThat(submit("", "", answer).expect(0).out())
        .isEqualTo("array job 3, tasks 7, merge job 4\n");
    assertThat(calls("scancel")).containsExactly("scancel 1");
  }

  @Test
  void theSitesWordsArePassedOn() {
    Outcome outcome =
        submit(
            "", "PreemptMode             = CANCEL\n", "echo 'sbatch: quota is low' >&2; echo $n");
    assertThat(outcome.expect(0).err()).contains("quota is low", "cancels a job that it preempts");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--array=0-3", "--array=1,3", "--test-only"})
  void optionsThatWouldLeaveShardsUndoneAreRefused(String option) {
    assertThat(terminal.call(SWEEP + " --sbatch=" + option).expect(2).err()).contains(option);
  }
}
