package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.arraymend.cli.session.Backstop;
import org.junit.jupiter.api.Test;

class BackstopTest {
  @Test
  void workThatIgnoresAStopIsGivenUp() {
    var released = new AtomicBoolean();
    try {
      assertThatThrownBy(
              () ->
                  Backstop.preparing(
                      () -> true,
                      () -> {
                        while (!released.get()) {
                          Thread.onSpinWait();
                        }
                        return "too late";
                      }))
          .isInstanceOf(CancellationException.class);
    } finally {
      released.set(true);
    }
  }

  @Test
  void workThatHeedsAStopKeepsItsResult() {
    assertThat(Backstop.searching(() -> true, () -> "best so far")).isEqualTo("best so far");
  }
}
