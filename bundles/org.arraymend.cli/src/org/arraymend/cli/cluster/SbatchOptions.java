package org.arraymend.cli.cluster;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A user's options for sbatch, sorted by the job that they are meant for.
 *
 * @param common for the tasks and the merge alike
 * @param throttle how many tasks may run at once, as the suffix of an array's range; may be empty
 * @param waits whether to return only when the merge has ended
 * @param holds whether the tasks are to stay held until the user releases them
 * @param setsMemory whether an option asks for memory
 * @param clusters the names given to --clusters, joined by commas; may be empty
 */
record SbatchOptions(
    List<String> common,
    String throttle,
    boolean waits,
    boolean holds,
    boolean setsMemory,
    String clusters) {
  private static final Pattern RANGE =
      Pattern.compile("(?:(\\d{1,9})-(\\d{1,9}))?(%[1-9]\\d{0,8})?");

  /** Refuses what would not run each of so many shards once. */
  static SbatchOptions of(List<String> options, int shards) {
    List<String> common = new ArrayList<>();
    String throttle = "";
    String clusters = "";
    boolean waits = false;
    boolean holds = false;
    for (String option : options) {
      require(option.startsWith("-"), "--sbatch: '%s' is not an option such as --mem=4G.", option);
      require(
          !is(option, "--test-only", "--tes", "") && !is(option, "--wrap", "--wr", ""),
          "--sbatch: with %s no shard would run. --print-script shows what is submitted.",
          option);
      if (is(option, "--array", "--ar", "-a")) {
        throttle = throttle(option, shards);
      } else if (is(option, "--wait", "--wait", "-W")) {
        waits = true;
      } else if (is(option, "--hold", "--ho", "-H")) {
        holds = true;
      } else if (!is(option, "--quiet", "--qu", "-Q")) {
        // With --quiet, sbatch would not print the job's id.
        common.add(option);
        clusters = is(option, "--clusters", "--cluster", "-M") ? valueOf(option) : clusters;
      }
    }
    boolean setsMemory = common.stream().anyMatch(option -> option.matches("--mem(=|-per-).*"));
    return new SbatchOptions(List.copyOf(common), throttle, waits, holds, setsMemory, clusters);
  }

  /** A long option may be cut short, down to {@code shortest}. */
  private static boolean is(String option, String name, String shortest, String letter) {
    String given = option.split("=", 2)[0];
    return (given.startsWith(shortest) && name.startsWith(given))
        || (!letter.isEmpty() && option.startsWith(letter));
  }

  private static String valueOf(String option) {
    return (option.startsWith("--") ? option.replaceFirst("^[^=]*=?", "") : option.substring(2))
        .strip();
  }

  private static String throttle(String option, int shards) {
    Matcher range = RANGE.matcher(valueOf(option));
    require(
        range.matches()
            && (range.group(1) == null
                || Integer.parseInt(range.group(2)) - Integer.parseInt(range.group(1)) + 1
                    >= shards),
        "--sbatch: %s would leave some of the %d shards undone. To run 5 at a time, give --sbatch=--array=%%5.",
        option,
        shards);
    return range.group(3) == null ? "" : range.group(3);
  }
}
