package org.arraymend.cli.session;

import java.util.stream.Stream;
import org.arraymend.study.batch.Ending;

/** How a command ended. Scripts rely on the codes. */
public enum ExitStatus {
  DONE(0),
  /** A fault of ours or of a plug-in. */
  FAULT(1),
  BAD_INPUT(2),
  /** The goal cannot be met; the best result is still given where there is one. */
  GOAL_MISSED(3);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  public static ExitStatus of(Ending ending) {
    return switch (ending) {
      case PASSED -> DONE;
      case SKIPPED, MISSED -> GOAL_MISSED;
      case INVALID -> BAD_INPUT;
      case FAULT -> FAULT;
    };
  }

  /** Of another call of the command line. Any code that none gives is a fault. */
  public static ExitStatus ofCode(int code) {
    return Stream.of(values()).filter(status -> status.code == code).findFirst().orElse(FAULT);
  }

  public int code() {
    return code;
  }
}
