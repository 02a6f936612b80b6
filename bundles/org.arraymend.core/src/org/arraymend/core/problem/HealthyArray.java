package org.arraymend.core.problem;

import static org.arraymend.core.InvalidInputException.require;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Layout;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.sky.Beam;
import org.arraymend.core.sky.DifferenceBeam;
import org.arraymend.core.sky.Region;
import org.arraymend.core.sky.Sky;

/** An array as it was designed: its weights and its beam. Many failure cases can share one. */
public final class HealthyArray {
  /** A slope is taken over so many sidelobes to each side, which is right to 0.0001 dB. */
  private static final double SLOPE_STEP = 1e-3;

  private final AntennaArray array;
  private final Weights weights;
  private final Direction steering;
  private final BeamKind kind;
  private final Sky sky;
  private final Pattern pattern;
  private final Weights steeringPhases;
  private final Lazy<Beam> beam;
  private final Lazy<Region> region;
  private final Lazy<Reference> reference = new Lazy<>(this::makeReference);

  /** Takes weights as the hardware gets them, with their steering phases, and normalises them. */
  public HealthyArray(AntennaArray array, Weights weights, Direction steering) {
    this(array, weights, steering, BeamKind.SUM);
  }

  /**
   * The same for either kind of beam.
   *
   * @since 1.1
   */
  public HealthyArray(AntennaArray array, Weights weights, Direction steering, BeamKind kind) {
    require(weights.isFinite(), "The healthy weights must be finite numbers.");
    require(weights.largestAmplitude() > 0, "The healthy weights are all zero.");
    this.array = array;
    this.weights = weights.normalized();
    this.steering = steering;
    this.kind = kind;
    sky = Sky.of(array, steering);
    pattern = array.pattern(this.weights);
    steeringPhases = array.steered(Weights.of(array.size(), n -> Complex.ONE), steering.vector());
    beam = new Lazy<>(() -> beamOf(pattern));
    region =
        new Lazy<>(
            () ->
                kind == BeamKind.SUM ? sky.regionOf(pattern) : differenceBeamOf(pattern).region());
    require(
        kind != BeamKind.DIFFERENCE_Y || sky.cuts().size() > 1,
        "This array is evaluated on one cut, so its difference beam has no y axis.");
    require(
        kind != BeamKind.SUM || pattern.field(steering.vector()).abs() > 1e-9 * responseNorm(),
        "The healthy array radiates nothing in the steering direction, %s.",
        steering);
  }

  /** Steers a taper: weights that do not yet hold the steering phases. */
  public static HealthyArray tapered(AntennaArray array, Weights taper, Direction steering) {
    return new HealthyArray(array, array.steered(taper, steering.vector()), steering);
  }

  /**
   * A taper for a beam of this kind. For a difference beam its magnitudes stay, and their signs
   * divide the aperture into halves; an element on the divide is unexcited.
   *
   * @since 1.1
   */
  public static Weights signed(
      AntennaArray array, Weights taper, Direction steering, BeamKind kind) {
    if (kind == BeamKind.SUM) {
      return taper;
    }
    Sky sky = Sky.of(array, steering);
    Layout layout = array.layout();
    boolean alongV = kind == BeamKind.DIFFERENCE_Y;
    Vector3 axis =
        layout.frame().form() == Frame.Form.LINE || sky.coverage() == Sky.Coverage.HEMISPHERE
            ? (alongV ? layout.frame().second() : layout.frame().first())
            : sky.beside(1e-3, alongV).minus(sky.beside(-1e-3, alongV)).unit();
    double[] places = layout.positions().stream().mapToDouble(axis::dot).toArray();
    DoubleSummaryStatistics ends = Arrays.stream(places).summaryStatistics();
    double middle = (ends.getMin() + ends.getMax()) / 2;
    return Weights.real(
        IntStream.range(0, places.length)
            .mapToDouble(
                n -> Math.signum(Math.rint(1e6 * (places[n] - middle))) * taper.get(n).abs())
            .toArray());
  }

  /** Since 1.1. */
  public BeamKind kind() {
    return kind;
  }

  /** The main lobe or lobes of a pattern of this array, and its highest sidelobe. Since 1.1. */
  public Beam beamOf(Pattern other) {
    return kind == BeamKind.SUM ? sky.beamOf(other) : differenceBeamOf(other).beam();
  }

  /**
   * The unit vector toward which a pattern's levels are 0 dB: the steering direction, or a
   * difference beam's higher lobe. Since 1.1.
   */
  public Vector3 mainDirection(Pattern other) {
    return kind == BeamKind.SUM ? sky.steering() : beamOf(other).peak().direction();
  }

  public AntennaArray array() {
    return array;
  }

  /** With steering phases, at largest amplitude 1. */
  public Weights weights() {
    return weights;
  }

  public Direction steering() {
    return steering;
  }

  public Sky sky() {
    return sky;
  }

  public Pattern pattern() {
    return pattern;
  }

  /** The main lobe and the highest sidelobe, measured on first use. */
  public Beam beam() {
    return beam.get();
  }

  /** The region that the main lobe fills, out to its first minima. */
  public Region region() {
    return region.get();
  }

  Vector3 mainDirection(Beam measured) {
    return kind == BeamKind.SUM ? sky.steering() : measured.peak().direction();
  }

  DifferenceBeam differenceBeamOf(Pattern other) {
    return sky.differenceBeamOf(other, kind == BeamKind.DIFFERENCE_Y);
  }

  Reference reference() {
    return reference.get();
  }

  private Reference makeReference() {
    if (kind == BeamKind.SUM) {
      return new Reference(Reference.Kind.FIELD, List.of(sky.steering()), List.of(1.0));
    }
    double step = SLOPE_STEP / Math.max(1, array.layout().width());
    boolean alongV = kind == BeamKind.DIFFERENCE_Y;
    List<Vector3> sides = List.of(sky.beside(step, alongV), sky.beside(-step, alongV));
    double rise = pattern.field(sides.getFirst()).minus(pattern.field(sides.getLast())).abs();
    double lobe = Math.sqrt(beam().peak().power());
    require(
        rise > SLOPE_STEP * lobe / 2 && pattern.field(sky.steering()).abs() < lobe / 3,
        "The healthy weights make no difference beam: they have no null in the steering direction"
            + " along that axis.");
    return new Reference(Reference.Kind.SLOPE, sides, List.of(lobe / rise, -lobe / rise));
  }

  /**
   * An element that the taper leaves unexcited has no phase of its own, so it takes the steering's.
   */
  double phaseDeg(int index) {
    return (weights.get(index).abs() > 0 ? weights : steeringPhases).get(index).phaseDeg();
  }

  /** Files give patterns in any unit, so "nothing" is relative to the elements' own fields. */
  private double responseNorm() {
    double largest = 0;
    double[] re = new double[array.size()];
    double[] im = new double[array.size()];
    for (var direction : List.of(steering.vector(), sky.cuts().getFirst().at(45))) {
      array.response(direction, re, im);
      largest = Math.max(largest, Math.sqrt(Weights.of(re, im).power()));
    }
    return largest;
  }
}
