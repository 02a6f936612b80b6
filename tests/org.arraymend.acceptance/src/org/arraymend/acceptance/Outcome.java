package org.arraymend.acceptance;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;

/** How a command ended, and what it wrote to its two streams. */
public record Outcome(int status, String out, String err) {
  /** Fails the test, showing both streams, unless the command ended with this status. */
  public Outcome expect(int wanted) {
    if (status != wanted) {
      throw new AssertionError(
          "Expected exit status %d, got %d.%n%s%n%s".formatted(wanted, status, err, out));
    }
    return this;
  }

  /** Standard output, which must be one strict JSON document and nothing else. */
  public JsonObject json() {
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .create()
        .fromJson(out, JsonObject.class);
  }
}
