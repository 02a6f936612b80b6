package org.arraymend.formats.element;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;
import org.arraymend.formats.Csv;
import org.arraymend.formats.Polarisation;
import org.arraymend.formats.grid.AngleGrid;
import org.arraymend.formats.grid.AngleGrid.Place;
import org.arraymend.formats.grid.Angles;
import org.arraymend.formats.grid.PhaseCentre;
import org.arraymend.formats.pattern.FarField;
import org.arraymend.formats.pattern.FarField.Sample;
import org.arraymend.formats.table.TextFile;
import org.jspecify.annotations.Nullable;

/** Several complex fields on one grid. It is filled once, and then only read. */
public final class SampledFields {
  /** The most complex values that are held: directions times elements. */
  static final int MAX_VALUES = 16_000_000;

  /** Two samples of one direction may differ by this part of the peak, as measurements do. */
  private static final double REPEATABLE = 0.1;

  /** Second differences over this part of the values mean under six samples to a period. */
  private static final double ROUGH = 1;

  private static final double COARSE_DEG = 20;

  private final TextFile file;
  private final AngleGrid grid;
  private final int width;
  private final double[] values;
  private final Vector3[] centres;

  /** On the grid of this field. */
  public SampledFields(FarField first, int channels) {
    file = first.file();
    grid = first.grid();
    width = 2 * channels;
    if ((long) grid.cells() * channels > MAX_VALUES) {
      throw file.error(
          "%,d patterns of %,d directions are past the limit of %,d values: export a coarser grid",
          channels, first.samples().size(), MAX_VALUES);
    }
    values = new double[grid.cells() * width];
    centres = new Vector3[channels];
  }

  /**
   * Stores one component of a field.
   *
   * @param centre where its phase is to be referred to, in wavelengths from its own origin
   * @param owner whose field it is, for messages
   */
  public void put(
      int channel, FarField field, Polarisation component, Vector3 centre, String owner) {
    boolean reverses = field.polarised() && component.isSpherical();
    double peak = 0;
    for (Sample sample : field.samples()) {
      peak = Math.max(peak, Math.hypot(sample.alongTheta().abs(), sample.alongPhi().abs()));
    }
    @Nullable Sample[] given = new @Nullable Sample[grid.cells()];
    for (Sample sample : field.samples()) {
      Place place = grid.place(sample.angles());
      if (place.cell() < 0) {
        throw field.file().error(sample.line(), "this direction is not on the grid of the others");
      }
      double path = centre.dot(sample.angles().vector());
      Complex value =
          sample
              .component(component)
              .times(Complex.polar(reverses && place.reversed() ? -1 : 1, -360 * path));
      Sample earlier = given[place.cell()];
      if (earlier == null) {
        given[place.cell()] = sample;
        set(place.cell(), channel, value);
      } else if (value.minus(get(place.cell(), channel)).abs() > REPEATABLE * peak) {
        throw field
            .file()
            .error(
                sample.line(),
                "line %d gives %s another value in the same direction",
                earlier.line().number(),
                owner);
      }
    }
    for (int cell = 0; cell < given.length; cell++) {
      if (given[cell] == null && grid.isSampled(cell)) {
        int twin = grid.twin(cell);
        if (twin < 0 || given[twin] == null) {
          Angles at = grid.angles(cell);
          throw field
              .file()
              .error(
                  "%s has no value at θ = %s°, φ = %s°",
                  owner, Csv.number(at.theta()), Csv.number(at.phi()));
        }
        set(cell, channel, get(twin, channel).times(reverses ? -1 : 1));
      }
    }
  }

  /** To be called once every channel is stored. */
  public void finish(Consumer<String> notes) {
    for (int channel = 0; channel < size(); channel++) {
      referToPhaseCentre(channel);
    }
    grid.complete(values, width);
    if (grid.lastThetaDeg() < 180) {
      notes.accept(
          file.sentence(
              "the pattern ends at θ = %s°, and the field beyond is taken as zero",
              Csv.number(grid.lastThetaDeg())));
    }
    if (grid.widestStepDeg() > COARSE_DEG) {
      notes.accept(
          file.sentence(
              "samples lie up to %.0f° apart, so levels between them are estimates",
              grid.widestStepDeg()));
    } else if (roughness() > ROUGH) {
      notes.accept(
          file.sentence(
              "the field changes too fast between samples to be interpolated well: check the origin"
                  + " of its phase against the layout's, or sample more finely"));
    }
  }

  public int size() {
    return width / 2;
  }

  public Optional<Cut> onlyCut() {
    return grid.cut();
  }

  /** Re and im of each channel in turn. */
  double[] at(Vector3 direction) {
    double[] sum = new double[width];
    grid.interpolate(values, direction, sum);
    for (int n = 0; n < centres.length; n++) {
      if (centres[n] != Vector3.ZERO) {
        Complex value =
            new Complex(sum[2 * n], sum[2 * n + 1])
                .times(Complex.polar(1, 360 * centres[n].dot(direction)));
        sum[2 * n] = value.re();
        sum[2 * n + 1] = value.im();
      }
    }
    return sum;
  }

  /** Where each field seems to come from, in wavelengths from the point that it is referred to. */
  public List<Vector3> phaseCentres() {
    return List.of(centres);
  }

  /** Whether the magnitudes depend on θ alone, to within the digits that files have. */
  boolean isSymmetricAboutZ() {
    if (grid.cut().isPresent()) {
      return false;
    }
    int columns = grid.strides()[1];
    double peak = 0;
    double change = 0;
    for (int cell = 0; cell < grid.cells(); cell++) {
      for (int channel = 0; channel < size(); channel++) {
        double magnitude = get(cell, channel).abs();
        peak = Math.max(peak, magnitude);
        change = Math.max(change, Math.abs(magnitude - get(cell - cell % columns, channel).abs()));
      }
    }
    return change <= 2e-4 * peak;
  }

  private void referToPhaseCentre(int channel) {
    Vector3 centre = PhaseCentre.of(grid, cell -> get(cell, channel));
    centres[channel] = centre;
    for (int cell = 0; centre != Vector3.ZERO && cell < grid.cells(); cell++) {
      double path = centre.dot(grid.angles(cell).vector());
      set(cell, channel, get(cell, channel).times(Complex.polar(1, -360 * path)));
    }
  }

  private double roughness() {
    double worst = 0;
    for (int cells : grid.strides()) {
      int stride = cells * width;
      double bends = 0;
      double power = 0;
      for (int k = stride; k < values.length - stride; k++) {
        double bend = values[k - stride] - 2 * values[k] + values[k + stride];
        bends += bend * bend;
        power += values[k] * values[k];
      }
      worst = Math.max(worst, Math.sqrt(bends / power));
    }
    return worst;
  }

  private Complex get(int cell, int channel) {
    return new Complex(values[cell * width + 2 * channel], values[cell * width + 2 * channel + 1]);
  }

  private void set(int cell, int channel, Complex value) {
    values[cell * width + 2 * channel] = value.re();
    values[cell * width + 2 * channel + 1] = value.im();
  }
}
