package org.arraymend.optimizers.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arraymend.numerics.Vectors;
import org.arraymend.numerics.cone.ConeProgram;
import org.arraymend.numerics.cone.Cones;
import org.arraymend.numerics.cone.InteriorPoint;
import org.arraymend.numerics.cone.Scaling;

/**
 * The correction on a growing list of samples, with the steered field held at 1 and at one phase.
 * After the {@link DriveCones} comes a cone (limit, Re F, Im F) for each sample, whose limit in the
 * mask is the last unknown.
 */
final class MinimaxProgram implements ConeProgram {
  private static final int ROWS_PER_SAMPLE = 3;

  /** How far inside the samples' cones to start, as a share of the level. */
  private static final double START_MARGIN = 0.2;

  /** The share of the steered field under which a part across its phase counts as none. */
  private static final double IN_PHASE = 1e-10;

  private final Unknowns unknowns;
  private final DriveCones drives;
  private final Fields fields;
  private final List<Sample> samples = new ArrayList<>();
  private final double[][] matrix;
  private final int firstRow;
  private final boolean onPeak;
  private Cones cones;
  private double phaseDeg;
  private double[][] equalityRows = new double[0][];

  /**
   * Refuses a program that, with so many samples, is too large for the memory.
   *
   * @param onPeak whether the beam must peak exactly in the steering direction
   */
  MinimaxProgram(Unknowns unknowns, int expectedSamples, boolean onPeak) {
    this.unknowns = unknowns;
    this.onPeak = onPeak;
    drives = new DriveCones(unknowns);
    fields = Fields.of(unknowns);
    Memory.require(unknowns, expectedSamples * fields.bytesPerDirection());
    matrix = new double[unknowns.count()][unknowns.count()];
    cones = drives.cones();
    firstRow = cones.rows();
    turnTo(unknowns.naturalPhaseDeg());
  }

  Unknowns unknowns() {
    return unknowns;
  }

  DriveCones drives() {
    return drives;
  }

  List<Sample> samples() {
    return samples;
  }

  double phaseDeg() {
    return phaseDeg;
  }

  /** Sets the phase of the steered field. */
  void turnTo(double newPhaseDeg) {
    phaseDeg = newPhaseDeg;
    double[] along = unknowns.row(unknowns.steered(), phaseDeg);
    double[] across = unknowns.row(unknowns.steered(), phaseDeg + 90);
    boolean inPhase =
        Vectors.dot(across, across) <= IN_PHASE * IN_PHASE * Vectors.dot(along, along);
    List<double[]> rows = new ArrayList<>(inPhase ? List.of(along) : List.of(along, across));
    // A proof that uses the beam's slope holds at its own phase only.
    if (onPeak && !inPhase && unknowns.allCanTurn()) {
      rows.addAll(Pointing.rows(unknowns, phaseDeg, rows));
    }
    equalityRows = rows.toArray(double[][]::new);
  }

  /** Whether the present phase stands for all: all weights can turn together, or none can. */
  boolean phaseIsSettled() {
    return unknowns.allCanTurn() || (equalityRows.length == 1 && agreesWithStart());
  }

  void add(List<Sample> more) {
    samples.addAll(more);
    fields.add(more.stream().map(Sample::direction).toList());
    int[] sizes = new int[more.size()];
    Arrays.fill(sizes, ROWS_PER_SAMPLE);
    cones = cones.followedBy(sizes);
  }

  /** A method that starts from about the uncorrected weights. */
  InteriorPoint coldStart() {
    double[] x = unknowns.start(phaseDeg);
    Phasors start = fields.of(unknowns.weights(x));
    double level = 1e-3;
    for (int k = 0; k < samples.size(); k++) {
      level = Math.max(level, samples.get(k).isInMask() ? start.get(k).abs() : 0);
    }
    x[x.length - 1] = (1 + START_MARGIN) * level;
    double[] margins = new double[cones.count()];
    Arrays.fill(margins, START_MARGIN * level);
    drives.margins(x, margins);
    return new InteriorPoint(this, x, margins);
  }

  /** The complex multiplier of each sample's field, from the multipliers of all rows. */
  Phasors sampleMultipliers(double[] z) {
    var y = new Phasors(samples.size());
    for (int k = 0; k < y.size(); k++) {
      y.re()[k] = z[row(k) + 1];
      y.im()[k] = z[row(k) + 2];
    }
    return y;
  }

  Fields fields() {
    return fields;
  }

  @Override
  public Cones cones() {
    return cones;
  }

  @Override
  public double[] offsets() {
    double[] h = new double[cones.rows()];
    drives.addOffsets(h);
    for (int k = 0; k < samples.size(); k++) {
      h[row(k)] = samples.get(k).aim();
    }
    return h;
  }

  @Override
  public double[] times(double[] x) {
    double[] result = new double[cones.rows()];
    drives.times(x, result);
    boolean silent = Vectors.dot(x, x, 0, x.length - 1) == 0;
    Phasors field = silent ? new Phasors(samples.size()) : fields.of(unknowns.weights(x));
    for (int k = 0; k < samples.size(); k++) {
      result[row(k)] = samples.get(k).isInMask() ? x[x.length - 1] : 0;
      result[row(k) + 1] = field.re()[k];
      result[row(k) + 2] = field.im()[k];
    }
    return result;
  }

  @Override
  public double[] transposedTimes(double[] z) {
    double[] result = unknowns.gradient(fields.adjoint(sampleMultipliers(z)));
    drives.addTransposed(z, result);
    double level = 0;
    for (int k = 0; k < samples.size(); k++) {
      level += samples.get(k).isInMask() ? z[row(k)] : 0;
    }
    result[result.length - 1] += level;
    return result;
  }

  @Override
  public double[][] normalMatrix(Scaling scaling) {
    int count = samples.size();
    var forms = new Fields.Forms(new Phasors(count), new double[count], new double[count]);
    for (int k = 0; k < count; k++) {
      double re = scaling.axis(row(k) + 1);
      double im = scaling.axis(row(k) + 2);
      double length = Math.sqrt(re * re + im * im);
      forms.axes().re()[k] = length > 0 ? re / length : 1;
      forms.axes().im()[k] = length > 0 ? im / length : 0;
      forms.across()[k] = scaling.weight(drives.cones().count() + k);
      forms.along()[k] = forms.across()[k] * (1 + 2 * length * length);
    }
    fields.writeGram(forms, matrix);
    drives.addNormal(scaling, matrix);
    for (int j = unknowns.parts(); j < matrix.length; j++) {
      double[] unit = new double[matrix.length];
      unit[j] = 1;
      double[] column = transposedTimes(scaling.inverseSquared(times(unit)));
      for (int i = 0; i <= j; i++) {
        matrix[i][j] = column[i];
      }
    }
    return matrix;
  }

  @Override
  public double[][] equalityRows() {
    return equalityRows;
  }

  @Override
  public double[] equalityValues() {
    return Arrays.copyOf(new double[] {1, 0}, equalityRows.length);
  }

  /** Whether no unknown can turn the steered field through half a turn. */
  private boolean agreesWithStart() {
    return Arrays.stream(equalityRows[0]).allMatch(entry -> entry >= 0);
  }

  private int row(int sample) {
    return firstRow + ROWS_PER_SAMPLE * sample;
  }
}
