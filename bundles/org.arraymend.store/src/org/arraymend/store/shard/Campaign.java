package org.arraymend.store.shard;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;

/**
 * What all shards of one piece of work have in common.
 *
 * @param kind the command that does the work, such as "sweep"
 * @param identity from {@link Identity}: equal only where the records are interchangeable
 * @param tasks how many there are in all shards together
 * @param context whatever a merge needs, besides the records, to present the result
 */
public record Campaign(String kind, String identity, long tasks, JsonObject context) {
  /** The context is left out: it may name paths, which differ from one machine to the next. */
  boolean isSameAs(Campaign other) {
    return kind.equals(other.kind) && identity.equals(other.identity) && tasks == other.tasks;
  }

  /** With one more member in its context. */
  public Campaign with(String name, JsonElement value) {
    JsonObject more = context.deepCopy();
    more.add(name, value);
    return new Campaign(kind, identity, tasks, more);
  }
}
