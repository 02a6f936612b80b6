package org.arraymend.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;

/** A process under way. Closing it ends it, with its children. */
public final class Running implements AutoCloseable {
  /** Only a command that hangs takes this long. */
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private static final Duration POLL = Duration.ofMillis(5);

  private final Process process;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Thread outReader;
  private final Thread errReader;

  Running(ProcessBuilder command) {
    try {
      process = command.start();
      process.getOutputStream().close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    outReader = drain(process.getInputStream(), out);
    errReader = drain(process.getErrorStream(), err);
  }

  /** Waits for something to hold, and fails the test if the process ends first. */
  public void await(BooleanSupplier condition) {
    waitUntil(() -> condition.getAsBoolean() || ended());
    if (!condition.getAsBoolean()) {
      throw new AssertionError("The command ended too soon: " + finish());
    }
  }

  /** Waits for a match on standard error. */
  public void awaitErr(String regex) {
    Pattern pattern = Pattern.compile(regex);
    await(() -> pattern.matcher(err.toString(UTF_8)).find());
  }

  /** Sends a signal, such as INT, TERM or KILL. */
  public void signal(String name) {
    try (var kill =
        new Running(new ProcessBuilder("sh", "-c", "kill -s " + name + " " + process.pid()))) {
      kill.finish().expect(0);
    }
  }

  /** Waits for the end. */
  public Outcome finish() {
    waitUntil(this::ended);
    return new Outcome(process.exitValue(), out.toString(UTF_8), err.toString(UTF_8));
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }

  private boolean ended() {
    return !process.isAlive() && !outReader.isAlive() && !errReader.isAlive();
  }

  private void waitUntil(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > PATIENCE.toNanos()) {
        throw new AssertionError("The command hangs: " + err.toString(UTF_8));
      }
      try {
        Thread.sleep(POLL);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new AssertionError(e);
      }
    }
  }

  private static Thread drain(InputStream from, ByteArrayOutputStream to) {
    return Thread.ofPlatform()
        .daemon()
        .start(
            () -> {
              try {
                from.transferTo(to);
              } catch (IOException e) {
                // Ending the process closes its streams.
              }
            });
  }
}
