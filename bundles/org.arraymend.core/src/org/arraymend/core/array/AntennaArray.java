package org.arraymend.core.array;

import static org.arraymend.core.InvalidInputException.require;

import java.util.List;
import java.util.Optional;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.numerics.PhasorSum;

/** Elements at their positions, with the field F(r̂) = Σ wₙ gₙ(r̂) exp(+j2π pₙ·r̂). Immutable. */
public final class AntennaArray {
  private static final double UNPHASED_DEPTH = 0.1;

  private final Layout layout;
  private final Optional<ElementPattern> element;
  private final Optional<EmbeddedPatterns> embedded;
  private final Optional<Coupling> coupling;
  private final PhasorSum phasors;

  private AntennaArray(
      Layout layout,
      Optional<ElementPattern> element,
      Optional<EmbeddedPatterns> embedded,
      Optional<Coupling> coupling) {
    require(
        embedded.isEmpty() || (element.isEmpty() && coupling.isEmpty()),
        "Embedded patterns already include the element and its coupling: give them alone.");
    this.layout = layout;
    this.element = element;
    this.embedded = embedded;
    this.coupling = coupling;
    double[][] xyz = coordinates(layout.positions());
    phasors = new PhasorSum(xyz[0], xyz[1], xyz[2]);
  }

  /** Isotropic elements without coupling. */
  public static AntennaArray of(Layout layout) {
    return new AntennaArray(layout, Optional.empty(), Optional.empty(), Optional.empty());
  }

  /** This array with one pattern for all its elements. */
  public AntennaArray withElement(ElementPattern pattern) {
    return new AntennaArray(layout, Optional.of(pattern), embedded, coupling);
  }

  /** This array with a pattern for each element. */
  public AntennaArray withEmbeddedPatterns(EmbeddedPatterns patterns) {
    requireSize(patterns.size(), "embedded patterns");
    return new AntennaArray(layout, element, Optional.of(patterns), coupling);
  }

  /** This array with mutual coupling. */
  public AntennaArray withCoupling(Coupling matrix) {
    requireSize(matrix.rows().size(), "ports in the coupling matrix");
    return new AntennaArray(layout, element, embedded, Optional.of(matrix));
  }

  /** The same elements at other positions. Refused where their patterns depend on position. */
  public AntennaArray movedTo(Layout other) {
    require(
        embedded.isEmpty() && coupling.isEmpty(),
        "Elements cannot be moved: embedded patterns and coupling hold for their positions only.");
    return new AntennaArray(other, element, embedded, coupling);
  }

  public Layout layout() {
    return layout;
  }

  public int size() {
    return layout.size();
  }

  /** The pattern that all elements share, unless they are isotropic or embedded. */
  public Optional<ElementPattern> element() {
    return element;
  }

  public Optional<EmbeddedPatterns> embeddedPatterns() {
    return embedded;
  }

  public Optional<Coupling> coupling() {
    return coupling;
  }

  /** The only cut on which the field is known; empty where it is known on the whole sphere. */
  public Optional<Cut> onlyCut() {
    return element.flatMap(e -> e.onlyCut()).or(() -> embedded.flatMap(e -> e.onlyCut()));
  }

  /** Writes to re[n] and im[n] the field toward a unit vector when element n alone has weight 1. */
  public void response(Vector3 direction, double[] re, double[] im) {
    phasors.phasors(direction.x(), direction.y(), direction.z(), re, im);
    if (element.isPresent()) {
      Complex gain = element.get().field(direction);
      for (int n = 0; n < size(); n++) {
        multiply(re, im, n, gain.re(), gain.im());
      }
    } else if (embedded.isPresent()) {
      double[] gainRe = new double[size()];
      double[] gainIm = new double[size()];
      embedded.get().fields(direction, gainRe, gainIm);
      for (int n = 0; n < size(); n++) {
        multiply(re, im, n, gainRe[n], gainIm[n]);
      }
    }
    coupling.ifPresent(matrix -> matrix.applyToResponse(re, im));
  }

  /** The far field under these weights. */
  public Pattern pattern(Weights weights) {
    requireSize(weights.size(), "weights");
    return new Pattern(this, coupling.map(matrix -> matrix.apply(weights)).orElse(weights));
  }

  /**
   * Adds to a taper the phases that point the beam: exp(−j2π pₙ·r̂), and with embedded patterns the
   * opposite of each element's own phase in that direction. A flat array at most 0.1 wavelengths
   * deep gets none at broadside: its heights count as errors of the build.
   */
  public Weights steered(Weights taper, Vector3 direction) {
    requireSize(taper.size(), "weights");
    double[] re = new double[size()];
    double[] im = new double[size()];
    if (embedded.isPresent()) {
      response(direction, re, im);
    } else if (facesUnsteered(direction)) {
      return taper;
    } else {
      phasors.phasors(direction.x(), direction.y(), direction.z(), re, im);
    }
    return Weights.of(
        size(), n -> taper.get(n).times(Complex.polar(1, -new Complex(re[n], im[n]).phaseDeg())));
  }

  private boolean facesUnsteered(Vector3 direction) {
    Frame frame = layout.frame();
    return frame.form() == Frame.Form.FLAT
        && direction.minus(frame.broadside()).length() < 1e-12
        && layout.extent(direction) <= UNPHASED_DEPTH;
  }

  PhasorSum phasors() {
    return phasors;
  }

  static double[][] coordinates(List<Vector3> vectors) {
    double[][] xyz = new double[3][vectors.size()];
    int k = 0;
    for (Vector3 vector : vectors) {
      xyz[0][k] = vector.x();
      xyz[1][k] = vector.y();
      xyz[2][k++] = vector.z();
    }
    return xyz;
  }

  private static void multiply(double[] re, double[] im, int n, double byRe, double byIm) {
    double product = re[n] * byRe - im[n] * byIm;
    im[n] = re[n] * byIm + im[n] * byRe;
    re[n] = product;
  }

  private void requireSize(int count, String what) {
    require(count == size(), "There are %d %s for an array of %d elements.", count, what, size());
  }
}
