package org.arraymend.formats.grid;

import static org.arraymend.core.InvalidInputException.require;
import static org.arraymend.formats.grid.Axis.SAME_DEG;

import java.util.List;
import java.util.Optional;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;
import org.arraymend.formats.grid.Axis.Stencil;

/** Samples along φ at one θ, or along θ in one plane through the poles. */
final class CutGrid implements AngleGrid {
  private final boolean alongPhi;
  private final double fixed;
  private final Axis axis;
  private final Cut cut;

  private CutGrid(List<Angles> samples, boolean alongPhi) {
    this.alongPhi = alongPhi;
    Angles first = samples.getFirst();
    double plane = first.phi() - 180 * Math.floor(first.phi() / 180);
    boolean oneHalf = samples.stream().allMatch(s -> isSame(s.phi(), first.phi(), 360));
    fixed = alongPhi ? first.usual().theta() : oneHalf ? first.phi() : plane;
    axis = Axis.around(samples.stream().mapToDouble(this::angle));
    require(axis.size() >= 3, "A cut needs at least 3 directions, not %d.", axis.size());
    double from = axis.isClosed() ? (alongPhi ? 0 : -180) : axis.node(0);
    double to = axis.isClosed() ? from + 360 : axis.last();
    cut = alongPhi ? Cut.alongPhi(fixed, from, to) : Cut.alongTheta(fixed, from, to);
  }

  /** Empty unless all samples lie on one cut. */
  static Optional<AngleGrid> of(List<Angles> samples) {
    Angles first = samples.getFirst();
    if (samples.stream().allMatch(s -> isSame(s.phi(), first.phi(), 180))) {
      return Optional.of(new CutGrid(samples, false));
    }
    if (samples.stream().allMatch(s -> isSame(s.usual().theta(), first.usual().theta(), 360))) {
      require(!isSame(first.theta(), 0, 180), "Every sample lies on the pole.");
      return Optional.of(new CutGrid(samples, true));
    }
    return Optional.empty();
  }

  @Override
  public int cells() {
    return axis.size();
  }

  @Override
  public Place place(Angles sample) {
    boolean onCut =
        alongPhi ? isSame(sample.usual().theta(), fixed, 360) : isSame(sample.phi(), fixed, 180);
    return new Place(
        onCut ? axis.indexOf(angle(sample)) : -1,
        alongPhi ? sample.isPastPole() : !isSame(sample.phi(), fixed, 360));
  }

  @Override
  public Angles angles(int cell) {
    return alongPhi ? new Angles(fixed, axis.node(cell)) : new Angles(axis.node(cell), fixed);
  }

  @Override
  public boolean isSampled(int cell) {
    return true;
  }

  @Override
  public int twin(int cell) {
    return -1;
  }

  @Override
  public void complete(double[] values, int width) {
    // A cut has no cells but those that are sampled.
  }

  @Override
  public Optional<Cut> cut() {
    return Optional.of(cut);
  }

  @Override
  public double lastThetaDeg() {
    return 180;
  }

  @Override
  public double widestStepDeg() {
    return axis.widestStep();
  }

  @Override
  public int[] strides() {
    return new int[] {1};
  }

  @Override
  public void interpolate(double[] values, Vector3 direction, double[] sum) {
    Stencil stencil = axis.stencil(cut.angleOf(direction));
    for (int k = 0; k < 4; k++) {
      SphereGrid.add(values, stencil.indices()[k], stencil.weights()[k], sum);
    }
  }

  private double angle(Angles sample) {
    if (alongPhi) {
      return sample.usual().phi();
    }
    return isSame(sample.phi(), fixed, 360) ? sample.theta() : -sample.theta();
  }

  private static boolean isSame(double a, double b, double period) {
    return Math.abs(Math.IEEEremainder(a - b, period)) <= SAME_DEG;
  }
}
