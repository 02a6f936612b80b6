package org.arraymend.cli.papers;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Problem;

/** Amplitudes from a paper's table, for a line at broadside. Lists are numbers between spaces. */
@FunctionalInterface
public interface PrintedWeights {
  /** What they give, against the problem's mask. */
  Figures measure(Problem problem);

  /** One for each of the problem's elements. */
  static PrintedWeights inPlace(String amplitudes) {
    return problem -> Figures.of(problem, Weights.real(numbers(amplitudes)).normalized());
  }

  /** One for each pair of a symmetric redesign, at its distance from the centre in wavelengths. */
  static PrintedWeights inPairs(String distances, String amplitudes) {
    double[] z = numbers(distances);
    double[] half = numbers(amplitudes);
    Layout layout =
        Layout.of(
            IntStream.range(0, 2 * z.length)
                .mapToObj(n -> new Vector3(0, 0, n % 2 == 0 ? z[n / 2] : -z[n / 2]))
                .toList());
    Weights weights =
        Weights.real(IntStream.range(0, layout.size()).mapToDouble(n -> half[n / 2]).toArray());
    return problem -> {
      var built =
          new HealthyArray(problem.array().movedTo(layout), weights, problem.healthy().steering());
      return Figures.ofHealthy(Problem.of(built).withRegion(problem.region()));
    };
  }

  private static double[] numbers(String list) {
    return Arrays.stream(list.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
