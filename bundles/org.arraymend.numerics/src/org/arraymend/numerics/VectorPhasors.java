package org.arraymend.numerics;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link PlainPhasors} in vector instructions, operation for operation, on padded blocks. */
final class VectorPhasors implements PhasorKernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  @Override
  public void turn(
      double x, double y, double z, double[][] uvw, int count, double[] cos, double[] sin) {
    reduce(x, y, z, uvw, count, sin);
    halfCosines(sin, count, cos);
    finish(cos, sin, count);
  }

  @Override
  public void addRun(double[] cRe, double[] cIm, int first, int length, Block block) {
    for (int k = 0; k < block.count; k += 2 * LANES) {
      horner(cRe, cIm, first, length, block, k);
    }
    addProducts(block);
  }

  // Each loop has its own method: in a larger one the compiler stops inlining, and boxes vectors.
  // For the same reason no vector passes through a helper.
  private static void reduce(
      double x, double y, double z, double[][] uvw, int count, double[] fraction) {
    double[] u = uvw[0];
    double[] v = uvw[1];
    double[] w = uvw[2];
    for (int k = 0; k < count; k += LANES) {
      DoubleVector turns =
          DoubleVector.fromArray(SPECIES, u, k)
              .mul(x)
              .add(DoubleVector.fromArray(SPECIES, v, k).mul(y))
              .add(DoubleVector.fromArray(SPECIES, w, k).mul(z));
      turns.sub(turns.add(PlainPhasors.ROUNDER).sub(PlainPhasors.ROUNDER)).intoArray(fraction, k);
    }
  }

  private static void halfCosines(double[] fraction, int count, double[] cos) {
    for (int k = 0; k < count; k += LANES) {
      DoubleVector r = DoubleVector.fromArray(SPECIES, fraction, k);
      DoubleVector q = r.mul(r);
      DoubleVector c = q.mul(PlainPhasors.C20).add(PlainPhasors.C18).mul(q).add(PlainPhasors.C16);
      c = c.mul(q).add(PlainPhasors.C14).mul(q).add(PlainPhasors.C12).mul(q).add(PlainPhasors.C10);
      c = c.mul(q).add(PlainPhasors.C8).mul(q).add(PlainPhasors.C6).mul(q).add(PlainPhasors.C4);
      c.mul(q).add(PlainPhasors.C2).mul(q).add(1).intoArray(cos, k);
    }
  }

  private static void finish(double[] cos, double[] sin, int count) {
    for (int k = 0; k < count; k += LANES) {
      DoubleVector r = DoubleVector.fromArray(SPECIES, sin, k);
      DoubleVector q = r.mul(r);
      DoubleVector s = q.mul(PlainPhasors.S21).add(PlainPhasors.S19).mul(q).add(PlainPhasors.S17);
      s = s.mul(q).add(PlainPhasors.S15).mul(q).add(PlainPhasors.S13).mul(q).add(PlainPhasors.S11);
      s = s.mul(q).add(PlainPhasors.S9).mul(q).add(PlainPhasors.S7).mul(q).add(PlainPhasors.S5);
      s = s.mul(q).add(PlainPhasors.S3).mul(q).add(PlainPhasors.S1).mul(r);
      DoubleVector c = DoubleVector.fromArray(SPECIES, cos, k);
      c.sub(s).mul(c.add(s)).intoArray(cos, k);
      s.add(s).mul(c).intoArray(sin, k);
    }
  }

  /** Two vectors at once, so that one works while the other waits for its last result. */
  private static void horner(
      double[] cRe, double[] cIm, int first, int length, Block block, int k) {
    DoubleVector cos0 = DoubleVector.fromArray(SPECIES, block.stepRe, k);
    DoubleVector sin0 = DoubleVector.fromArray(SPECIES, block.stepIm, k);
    DoubleVector cos1 = DoubleVector.fromArray(SPECIES, block.stepRe, k + LANES);
    DoubleVector sin1 = DoubleVector.fromArray(SPECIES, block.stepIm, k + LANES);
    int last = first + length - 1;
    DoubleVector re0 = DoubleVector.broadcast(SPECIES, cRe[last]);
    DoubleVector im0 = DoubleVector.broadcast(SPECIES, cIm[last]);
    DoubleVector re1 = re0;
    DoubleVector im1 = im0;
    for (int n = last - 1; n >= first; n--) {
      DoubleVector addRe = DoubleVector.broadcast(SPECIES, cRe[n]);
      DoubleVector addIm = DoubleVector.broadcast(SPECIES, cIm[n]);
      DoubleVector next0 = re0.mul(cos0).sub(im0.mul(sin0)).add(addRe);
      DoubleVector next1 = re1.mul(cos1).sub(im1.mul(sin1)).add(addRe);
      im0 = re0.mul(sin0).add(im0.mul(cos0)).add(addIm);
      im1 = re1.mul(sin1).add(im1.mul(cos1)).add(addIm);
      re0 = next0;
      re1 = next1;
    }
    re0.intoArray(block.runRe, k);
    im0.intoArray(block.runIm, k);
    re1.intoArray(block.runRe, k + LANES);
    im1.intoArray(block.runIm, k + LANES);
  }

  private static void addProducts(Block block) {
    for (int k = 0; k < block.count; k += LANES) {
      DoubleVector a = DoubleVector.fromArray(SPECIES, block.runRe, k);
      DoubleVector b = DoubleVector.fromArray(SPECIES, block.runIm, k);
      DoubleVector c = DoubleVector.fromArray(SPECIES, block.startRe, k);
      DoubleVector s = DoubleVector.fromArray(SPECIES, block.startIm, k);
      DoubleVector.fromArray(SPECIES, block.sumRe, k)
          .add(a.mul(c).sub(b.mul(s)))
          .intoArray(block.sumRe, k);
      DoubleVector.fromArray(SPECIES, block.sumIm, k)
          .add(a.mul(s).add(b.mul(c)))
          .intoArray(block.sumIm, k);
    }
  }
}
