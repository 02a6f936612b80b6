package org.arraymend.store.shard;

import static org.arraymend.core.InvalidInputException.require;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of several consecutive blocks of a campaign's tasks. Blocks differ by at most one task.
 *
 * @param index from 1
 * @param count how many shards there are
 */
public record Shard(int index, int count) {
  /** The most shards in one campaign. */
  public static final int MAX_COUNT = 100_000;

  /** All the tasks. */
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  /** Refuses a shard that does not exist. */
  public Shard {
    require(
        count >= 1 && count <= MAX_COUNT,
        "The number of shards must be from 1 to %,d, not %,d.",
        MAX_COUNT,
        count);
    require(
        index >= 1 && index <= count,
        "There is no shard %d: the shards are numbered 1 to %d.",
        index,
        count);
  }

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    require(parts.matches(), "A shard is written I/N, such as 2/8, not '%s'.", text);
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  /** The first task of this shard, from 0. */
  public long start(long tasks) {
    return Math.ceilDiv(tasks * (index - 1), count);
  }

  /** How many of the tasks fall to this shard. */
  public long size(long tasks) {
    return Math.ceilDiv(tasks * index, count) - start(tasks);
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
