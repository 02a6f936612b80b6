package org.arraymend.formats.element;

import java.util.Optional;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;
import org.arraymend.core.array.EmbeddedPatterns;

/** Embedded patterns from a file, with one channel for each element. */
public record SampledPatterns(SampledFields samples, Optional<EmbeddedPatterns> crossPolar)
    implements EmbeddedPatterns {
  @Override
  public int size() {
    return samples.size();
  }

  @Override
  public void fields(Vector3 direction, double[] re, double[] im) {
    double[] parts = samples.at(direction);
    for (int n = 0; n < size(); n++) {
      re[n] = parts[2 * n];
      im[n] = parts[2 * n + 1];
    }
  }

  @Override
  public Optional<Cut> onlyCut() {
    return samples.onlyCut();
  }
}
