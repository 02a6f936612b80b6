package org.arraymend.optimizers.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.arraymend.numerics.Vectors;
import org.arraymend.numerics.cone.ConeProgram;
import org.arraymend.numerics.cone.Cones;
import org.arraymend.numerics.cone.InteriorPoint;
import org.arraymend.numerics.cone.NormalOperator;
import org.arraymend.numerics.cone.Scaling;

/**
 * The correction on a growing list of samples, with the reference held at 1 and at one phase. After
 * the {@link DriveCones} comes a cone (limit, Re F, Im F) for each sample. In the mask the limit is
 * a multiple of the level, which is the last unknown unless a loss is lowered at a given one.
 */
final class MinimaxProgram implements ConeProgram {
  private static final int ROWS_PER_SAMPLE = 3;

  /** How far inside the samples' cones to start, as a share of the level. */
  private static final double START_MARGIN = 0.2;

  /** The same from weights that already reach the level. */
  private static final double ANCHOR_MARGIN = 0.08;

  /** The gap with which a gain solve starts, over its loss. */
  private static final double START_GAP = 3;

  /**
   * The share of the reference under which a part across its phase counts as none. It changes the
   * magnitude by its square alone, and to hold it at zero would cost a degree of freedom.
   */
  private static final double IN_PHASE = 1e-5;

  private final Unknowns unknowns;
  private final DriveCones drives;
  private final Fields fields;
  private final List<Sample> samples = new ArrayList<>();
  private double[][] matrix = new double[0][];
  private final BooleanSupplier stop;
  private final int firstRow;
  private final boolean onPeak;
  private final double level;
  private double sampledLevel;
  private double strictestLimit = 1;
  private Cones cones;
  private double phaseDeg;
  private double[][] equalityRows = new double[0][];

  /** On the initial grid, with fields that have no directions yet. */
  MinimaxProgram(
      Sampler sampler,
      Unknowns unknowns,
      Loss loss,
      double level,
      IntFunction<Fields> forSamples,
      BooleanSupplier stop) {
    List<Sample> first = sampler.first();
    this.stop = stop;
    this.level = level;
    this.unknowns = unknowns;
    onPeak = sampler.isOnPeak();
    drives = new DriveCones(unknowns, loss);
    fields = forSamples.apply(first.size());
    cones = drives.cones();
    firstRow = cones.rows();
    turnTo(unknowns.naturalPhaseDeg());
    add(first);
  }

  /** On the initial grid. It lowers a loss at a level, or with no loss and 0 the level itself. */
  static MinimaxProgram sampledBy(
      Sampler sampler, Unknowns unknowns, Loss loss, double level, BooleanSupplier stop) {
    return new MinimaxProgram(
        sampler, unknowns, loss, level, samples -> FieldsChoice.fastest(unknowns, samples), stop);
  }

  /** The level at which a loss is lowered; 0 where the level is the objective. */
  double level() {
    return level;
  }

  /** Sets the level that the samples must reach while a loss is lowered. */
  void holdSamplesAt(double lower) {
    sampledLevel = lower;
  }

  /** The least field that a level of 1 allows on a sample, if under 1. */
  double strictestLimit() {
    return strictestLimit;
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

  /** Sets the phase of the reference. */
  void turnTo(double newPhaseDeg) {
    phaseDeg = newPhaseDeg;
    double[] along = unknowns.row(unknowns.reference(), phaseDeg);
    double[] across = unknowns.row(unknowns.reference(), phaseDeg + 90);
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
    fields.add(more.stream().map(Sample::probe).toList());
    for (Sample sample : more) {
      strictestLimit = Math.min(strictestLimit, sample.isInMask() ? sample.perLevel() : 1);
    }
    int[] sizes = new int[more.size()];
    Arrays.fill(sizes, ROWS_PER_SAMPLE);
    cones = cones.followedBy(sizes);
  }

  /** A method that lowers the level from about the uncorrected weights. */
  InteriorPoint coldStart() {
    double[] x = unknowns.start(phaseDeg);
    Phasors start = fields.of(unknowns.weights(x));
    double highest = 1e-3;
    for (int k = 0; k < samples.size(); k++) {
      Sample sample = samples.get(k);
      highest = Math.max(highest, sample.isInMask() ? start.get(k).abs() / sample.perLevel() : 0);
    }
    x[x.length - 1] = (1 + START_MARGIN) * highest;
    double[] margins = margins(x, START_MARGIN * highest);
    margins[DriveCones.OBJECTIVE] = START_MARGIN * highest;
    return new InteriorPoint(this, x, margins);
  }

  /** A method that lowers the loss from these unknowns. */
  InteriorPoint startFrom(double[] anchor) {
    double[] x = anchor.clone();
    double loss = drives.loss().of(unknowns.sizeOf(x));
    double[] margins = margins(x, ANCHOR_MARGIN * level);
    // Every cone starts with this product of slack and multiplier, which sets the gap.
    margins[DriveCones.OBJECTIVE] = START_GAP * loss / cones.count();
    x[x.length - 1] = loss + margins[DriveCones.OBJECTIVE];
    return new InteriorPoint(this, x, margins);
  }

  /** For each of the last samples, the field that a margin on the level stands for. */
  double[] marginsOfLast(int count, double margin) {
    return samples.subList(samples.size() - count, samples.size()).stream()
        .mapToDouble(sample -> margin * (sample.isInMask() ? sample.perLevel() : strictestLimit))
        .toArray();
  }

  /** For each cone but the last ones, by how much a rise of the level would widen it. */
  double[] headsInMask(int leftOut, double rise) {
    double[] heads = new double[cones.count() - leftOut];
    for (int k = 0; k < samples.size() - leftOut; k++) {
      heads[drives.cones().count() + k] = rise * samples.get(k).perLevel();
    }
    return heads;
  }

  /** The multiplier of the level, from the multipliers of all rows. */
  double maskSum(double[] z) {
    double sum = 0;
    for (int k = 0; k < samples.size(); k++) {
      sum += samples.get(k).perLevel() * z[row(k)];
    }
    return sum;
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
      h[row(k)] = samples.get(k).aim() + samples.get(k).perLevel() * sampledLevel;
    }
    return h;
  }

  @Override
  public double[] times(double[] x) {
    double[] result = new double[cones.rows()];
    drives.times(x, result);
    boolean silent = Vectors.dot(x, x, 0, x.length - 1) == 0;
    Phasors field = silent ? new Phasors(samples.size()) : fields.of(unknowns.weights(x));
    double sought = level > 0 ? 0 : x[x.length - 1];
    for (int k = 0; k < samples.size(); k++) {
      result[row(k)] = samples.get(k).perLevel() * sought;
      result[row(k) + 1] = field.re()[k];
      result[row(k) + 2] = field.im()[k];
    }
    return result;
  }

  @Override
  public double[] transposedTimes(double[] z) {
    double[] result = unknowns.gradient(fields.adjoint(sampleMultipliers(z)));
    drives.addTransposed(z, result);
    result[result.length - 1] += level > 0 ? 0 : maskSum(z);
    return result;
  }

  @Override
  public Optional<NormalOperator> normalOperator(Scaling scaling, double gap) {
    Memory.collectIfBloated();
    return fields instanceof FourierFields fourier
        ? Optional.of(
            new FourierNormal(
                unknowns, fourier, forms(scaling), drives.curvature(scaling), gap, stop))
        : Optional.empty();
  }

  private Fields.Forms forms(Scaling scaling) {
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
    return forms;
  }

  @Override
  public double[][] normalMatrix(Scaling scaling) {
    if (!(fields instanceof Fields.Explicit explicit)) {
      throw new IllegalStateException("These fields have no matrix to write out.");
    }
    if (matrix.length == 0) {
      matrix = new double[unknowns.count()][unknowns.count()];
    }
    explicit.writeGram(forms(scaling), matrix);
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

  /** Whether no unknown can turn the reference through half a turn. */
  private boolean agreesWithStart() {
    return Arrays.stream(equalityRows[0]).allMatch(entry -> entry >= 0);
  }

  private double[] margins(double[] x, double onLevel) {
    double[] margins = new double[cones.count()];
    drives.margins(x, margins);
    double[] ofSamples = marginsOfLast(samples.size(), onLevel);
    System.arraycopy(ofSamples, 0, margins, drives.cones().count(), ofSamples.length);
    return margins;
  }

  private int row(int sample) {
    return firstRow + ROWS_PER_SAMPLE * sample;
  }
}
