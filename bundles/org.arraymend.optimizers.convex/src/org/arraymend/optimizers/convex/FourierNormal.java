package org.arraymend.optimizers.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.arraymend.numerics.Gram;
import org.arraymend.numerics.Vectors;
import org.arraymend.numerics.cone.NormalOperator;
import org.arraymend.optimizers.convex.Fields.Forms;
import org.arraymend.optimizers.convex.Unknowns.Channel;

/**
 * One step's normal matrix for conjugate gradients: the samples' share by FFT, and the drives'
 * share as it stands. The preconditioner inverts the former in the directions' domain, between two
 * scalings that shrink the weights which lie against their caps.
 */
final class FourierNormal implements NormalOperator {
  /**
   * The step is damped by so many gaps over the squared radius. That costs the bound little, and
   * spares the iteration the weights that radiate only into the invisible region.
   */
  private static final double DAMPING = 10;

  /** No direction is preconditioned as softer than this share of the mean. */
  private static final double SOFTEST = 0.1;

  private final Unknowns unknowns;
  private final FourierFields fields;
  private final Curvature drives;
  private final double radius;
  private final BooleanSupplier stop;
  private final List<double[]> stiffRows;
  private final Gram gram;
  private final boolean invertsGram;
  private final Curvature shrinking;
  private final double mean;

  /** Overwrites the forms and the curvature. */
  FourierNormal(
      Unknowns unknowns,
      FourierFields fields,
      Forms forms,
      Curvature drives,
      double gap,
      BooleanSupplier stop) {
    this.unknowns = unknowns;
    this.fields = fields;
    this.drives = drives;
    this.stop = stop;
    radius = DriveCones.radiusOf(unknowns);
    double damping = DAMPING * gap / (radius * radius);
    Arrays.setAll(drives.diagonal(), j -> drives.diagonal()[j] + damping);
    stiffRows = new ArrayList<>(drives.rows());
    stiffRows.addAll(fields.stiffSamples().takeFrom(forms));
    gram = fields.gram(forms);
    double sum = 0;
    for (int k = 0; k < forms.along().length; k++) {
      sum += fields.power(k) * (forms.along()[k] + forms.across()[k]) / 2;
    }
    double common = Arrays.stream(drives.diagonal()).min().orElse(0);
    mean = sum + common;
    invertsGram = gram.canInvert();
    if (invertsGram) {
      gram.invert(common + SOFTEST * sum, unknowns.symmetry().isPresent());
    }
    shrinking = shrinking(common);
  }

  @Override
  public int size() {
    return unknowns.parts();
  }

  @Override
  public double radius() {
    return radius;
  }

  @Override
  public double[] times(double[] x) {
    Phasors currents = currentsOf(x);
    gram.multiply(currents.re(), currents.im());
    double[] product = partsOf(currents);
    drives.addTimes(x, product);
    return product;
  }

  @Override
  public double[] precondition(double[] r) {
    double[] scaled = shrunk(r);
    if (invertsGram) {
      Phasors currents = currentsOf(scaled);
      gram.precondition(currents.re(), currents.im());
      scaled = partsOf(currents);
    } else {
      Vectors.scale(scaled, 1 / mean);
    }
    return shrunk(scaled);
  }

  @Override
  public List<double[]> stiffRows() {
    return stiffRows;
  }

  @Override
  public void took(int iterations) {
    fields.stiffSamples().adaptTo(iterations);
  }

  @Override
  public boolean shouldStop() {
    return stop.getAsBoolean();
  }

  private Phasors currentsOf(double[] x) {
    double[] parts = x.clone();
    Arrays.fill(parts, size(), parts.length, 0);
    return fields.currents(unknowns.weights(parts));
  }

  private double[] partsOf(Phasors atElements) {
    double[] parts = unknowns.gradient(fields.atPorts(atElements));
    Arrays.fill(parts, size(), parts.length, 0);
    return parts;
  }

  private double[] shrunk(double[] r) {
    double[] product = new double[r.length];
    shrinking.addTimes(r, product);
    return product;
  }

  /** For each channel's block B, the inverse root of I + (B − common I)/mean. */
  private Curvature shrinking(double common) {
    var root = new Curvature(new double[size()], new double[size()], List.of());
    for (Channel channel : unknowns.channels()) {
      int first = channel.first();
      int last = first + channel.parts() - 1;
      double a = 1 + (drives.diagonal()[first] - common) / mean;
      double d = 1 + (drives.diagonal()[last] - common) / mean;
      double b = drives.beside()[first] / mean;
      // A positive 2×2 matrix M has the root (M + sI)/√(tr M + 2s), where s² is its determinant.
      double s = Math.sqrt(Math.max(1, a * d - b * b));
      double factor = 1 / (s * Math.sqrt(a + d + 2 * s));
      root.diagonal()[first] = (d + s) * factor;
      root.diagonal()[last] = (a + s) * factor;
      root.beside()[first] = -b * factor;
    }
    return root;
  }
}
