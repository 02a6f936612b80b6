package org.arraymend.cli;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.engine.catalog.PluginCalls;
import org.arraymend.engine.catalog.PluginException;
import org.arraymend.study.run.Failure;

/**
 * Keeps a plug-in's {@code System.exit} from passing for success. Java runs its shutdown hooks
 * before it exits, and this one does not return: the command goes on without the plug-in where it
 * can, and the process ends with status 1.
 */
final class ExitGuard {
  private static final int POLL_MILLIS = 50;

  /** For the other hooks, which remove temporary files. */
  private static final Duration CLEANING = Duration.ofMillis(300);

  private final Session session;
  private volatile Optional<PluginException> exit = Optional.empty();
  private volatile boolean finished;

  private ExitGuard(Session session) {
    this.session = session;
  }

  static ExitGuard install(Session session) {
    var guard = new ExitGuard(session);
    Runtime.getRuntime().addShutdownHook(new Thread(guard::holdShutdown, "Exit guard"));
    return guard;
  }

  /** The process's status, given the command's. */
  int finish(int status) {
    int fault = ExitStatus.FAULT.code();
    exit.filter(unnamed -> status != fault).ifPresent(this::name);
    finished = true;
    return exit.isPresent() ? fault : status;
  }

  private void holdShutdown() {
    while (!finished) {
      for (Map.Entry<Thread, StackTraceElement[]> thread : Thread.getAllStackTraces().entrySet()) {
        Optional<String> caller = callerOfExit(thread.getValue());
        if (caller.filter(name -> name.startsWith("org.arraymend.cli.")).isPresent()) {
          // Our own exit, on a second interrupt.
          finished = true;
        } else if (caller.isPresent()) {
          blame(thread.getKey());
        }
      }
      if (exit.isEmpty()) {
        return;
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
    }
    if (exit.isPresent()) {
      LockSupport.parkNanos(CLEANING.toNanos());
      Runtime.getRuntime().halt(ExitStatus.FAULT.code());
    }
  }

  private void blame(Thread exiting) {
    Optional<PluginException> fault = PluginCalls.blameExit(exiting);
    if (fault.isPresent()) {
      exit = fault;
      if (!PluginCalls.isSupervised(exiting)) {
        name(fault.get());
        finished = true;
      }
    }
  }

  private void name(PluginException fault) {
    session.error(Failure.of(fault).sentence());
  }

  private static Optional<String> callerOfExit(StackTraceElement[] stack) {
    return Stream.of(stack)
        .dropWhile(
            frame ->
                !(frame.getClassName().equals("java.lang.Runtime")
                    && frame.getMethodName().equals("exit")))
        .map(StackTraceElement::getClassName)
        .filter(name -> !name.startsWith("java.") && !name.startsWith("jdk."))
        .findFirst();
  }
}
