package org.arraymend.benchmarks;

import static org.arraymend.benchmarks.Row.decibels;
import static org.arraymend.benchmarks.Row.time;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Runs one command in the present product and in release 1.0, each in fresh processes. */
final class Beside {
  private final @Nullable Path given;
  private @Nullable Path release;

  /** Without a launcher, release 1.0 is built when it is first needed. */
  Beside(@Nullable Path launcher) {
    given = launcher;
  }

  /** The same command in both. */
  record Pair(Fresh ours, Fresh theirs) {
    /** By the results' own times, with the levels that they reach. */
    Row solved(String work) {
      return new Row(
          work,
          ours.summary(),
          Row.against("1.0", theirs.seconds(), ours.seconds())
              + ", to "
              + decibels(theirs.figure("maskDb")));
    }

    /** By the processes' wall times. */
    Row whole(String work) {
      return new Row(
          work + ", whole command",
          time(ours.wallSeconds()),
          Row.against("1.0", theirs.wallSeconds(), ours.wallSeconds()));
    }
  }

  Pair both(int runs, String words, String... more) throws IOException, InterruptedException {
    return new Pair(Fresh.median(runs, words, more), Fresh.median(release(), runs, words, more));
  }

  private Path release() throws IOException, InterruptedException {
    Path known = release;
    if (known == null) {
      Path launcher = given;
      known =
          launcher == null ? Release.besideCheckout() : Release.checked(launcher.toAbsolutePath());
      release = known;
    }
    return known;
  }
}
