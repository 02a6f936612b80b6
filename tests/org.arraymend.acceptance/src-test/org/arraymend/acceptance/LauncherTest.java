package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
  @Test
  void theMainJobRunsInTheProduct(@TempDir Path folder) {
    Outcome outcome =
        new Terminal(folder)
            .run("correct --linear 32 --taper chebyshev:30 --failed 1-3,5,6,27,28,30-32")
            .expect(0);
    assertThat(outcome.out())
        .containsPattern("Sidelobe level \\(dB\\) +-30.00 +-20.53 +-30.0")
        .containsPattern("First-null beamwidth \\(°\\) .* 16.8\\d\n")
        .contains("optimal");
  }
}
