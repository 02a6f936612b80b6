package org.arraymend.formats.pattern;

import java.util.List;
import org.arraymend.core.Complex;
import org.arraymend.core.InvalidInputException;
import org.arraymend.formats.Polarisation;
import org.arraymend.formats.grid.AngleGrid;
import org.arraymend.formats.grid.Angles;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.TextFile.Line;

/**
 * One pattern as a file gives it.
 *
 * @param polarised false where the file has one component only, which is then held as Eθ, with any
 *     cross-polar magnitude as Eφ
 * @param offeredHz all the frequencies that the file has patterns at; none if it does not say
 */
public record FarField(
    TextFile file, List<Sample> samples, boolean polarised, List<Double> offeredHz) {
  private static final List<Polarisation> COMPONENTS =
      List.of(
          Polarisation.X,
          Polarisation.Y,
          Polarisation.THETA,
          Polarisation.PHI,
          Polarisation.RHCP,
          Polarisation.LHCP);

  /** The field in one direction. */
  public record Sample(Line line, Angles angles, Complex alongTheta, Complex alongPhi) {
    /** From the components along x and y by Ludwig's third definition. */
    static Sample ofLudwig(Line line, Angles angles, Complex x, Complex y) {
      Complex turn = Complex.polar(1, angles.phi());
      return new Sample(
          line,
          angles,
          x.times(turn.re()).plus(y.times(turn.im())),
          y.times(turn.re()).minus(x.times(turn.im())));
    }

    public double power() {
      return alongTheta.power() + alongPhi.power();
    }

    public Complex component(Polarisation polarisation) {
      return polarisation.of(alongTheta, alongPhi, angles.phi());
    }
  }

  public AngleGrid grid() {
    try {
      return AngleGrid.of(samples.stream().map(Sample::angles).toList());
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file.path() + ": " + e.getMessage());
    }
  }

  /** The component that is asked for, or else the strongest. */
  public Polarisation component(Polarisation wanted) {
    if (!polarised) {
      return Polarisation.THETA;
    }
    if (COMPONENTS.contains(wanted)) {
      return wanted;
    }
    // A beam on the pole of a sphere has no θ or φ component of its own, and Ludwig's components
    // mean little behind it.
    boolean facesPole = grid().cut().isEmpty() && strongest(1) > 0.1 * strongest(180);
    Polarisation best = COMPONENTS.getFirst();
    double most = 0;
    for (Polarisation component : COMPONENTS) {
      double power =
          facesPole && component.isSpherical() ? 0 : power(component, facesPole ? 90 : 180);
      // On a principal cut two are equal, and rounding must not choose between them.
      if (power > most * (1 + 1e-6)) {
        best = component;
        most = power;
      }
    }
    return best;
  }

  /** The part of the power that is in a component, from 0 to 1. */
  public double share(Polarisation component) {
    double power = power(component, 180);
    return power / (power + power(component.cross(), 180));
  }

  /** Samples crowd toward the poles, so each counts by the sine of its θ. */
  private double power(Polarisation component, double withinDeg) {
    double sum = 0;
    for (Sample sample : near(withinDeg)) {
      double area = Math.abs(Math.sin(Math.toRadians(sample.angles.theta()))) + 1e-3;
      sum += area * sample.component(component).power();
    }
    return sum;
  }

  private double strongest(double withinDeg) {
    return near(withinDeg).stream().mapToDouble(Sample::power).max().orElse(0);
  }

  /** The samples within this angle of +z. */
  private List<Sample> near(double withinDeg) {
    return samples.stream()
        .filter(s -> Math.abs(Math.IEEEremainder(s.angles.theta(), 360)) <= withinDeg)
        .toList();
  }
}
