package org.arraymend.plots.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.arraymend.core.Vector3;
import org.arraymend.plots.ColourScale;

/** A solid and the three axes as pixels, drawn with a depth buffer and no graphics hardware. */
public final class Rendering {
  /** How far the axes reach, where the highest level is at 1. */
  public static final double AXIS_LENGTH = 1.12;

  private static final int[] SHADES =
      IntStream.range(0, ColourScale.SHADES).map(ColourScale::rgb).toArray();

  /** The brightness of a face that is seen edge on. */
  private static final double AMBIENT = 0.55;

  private final Viewport viewport;
  private final int[] rgb;
  private final int[] samples;
  private final float[] nearness;
  private final double[] xs;
  private final double[] ys;
  private final double[] zs;
  private final int[] shades;

  /**
   * Where the picture lies, in pixels.
   *
   * @param originX the column of the origin
   * @param originY its row, from the top
   * @param radius the length of a unit vector
   */
  public record Viewport(int width, int height, double originX, double originY, double radius) {}

  /** Draws it. Colours are 0xRRGGBB. */
  public Rendering(Solid solid, Camera camera, Viewport viewport, int paper, int axes) {
    this.viewport = viewport;
    rgb = new int[viewport.width * viewport.height];
    samples = new int[rgb.length];
    nearness = new float[rgb.length];
    Arrays.fill(rgb, paper);
    Arrays.fill(samples, -1);
    Arrays.fill(nearness, Float.NEGATIVE_INFINITY);
    int count = solid.levelsDb().length;
    xs = new double[count];
    ys = new double[count];
    zs = new double[count];
    shades = Arrays.stream(solid.levelsDb()).mapToInt(solid.colours()::shade).toArray();
    Vector3 right = camera.right().times(viewport.radius);
    Vector3 up = camera.up().times(viewport.radius);
    Vector3 eye = camera.eye().times(viewport.radius);
    for (int k = 0; k < count; k++) {
      Vector3 point = solid.point(k);
      xs[k] = viewport.originX + point.dot(right);
      ys[k] = viewport.originY - point.dot(up);
      zs[k] = point.dot(eye);
    }
    int ring = solid.meridians();
    for (int k = 0; k + ring + 1 < count; k++) {
      if ((k + 1) % ring != 0) {
        fill(k, k + 1, k + ring);
        fill(k + 1, k + ring + 1, k + ring);
      }
    }
    for (Vector3 axis : List.of(Vector3.X, Vector3.Y, Vector3.Z)) {
      ray(axis.dot(right), -axis.dot(up), axis.dot(eye), axes);
    }
  }

  /** In rows from the top. */
  public int[] rgb() {
    return rgb;
  }

  /** The index of the solid's direction that is seen at a pixel, if any is. */
  public OptionalInt sampleAt(int x, int y) {
    return contains(x, y) && samples[y * viewport.width + x] >= 0
        ? OptionalInt.of(samples[y * viewport.width + x])
        : OptionalInt.empty();
  }

  private void fill(int a, int b, int c) {
    double area = (xs[b] - xs[a]) * (ys[c] - ys[a]) - (xs[c] - xs[a]) * (ys[b] - ys[a]);
    int left = Math.max(0, (int) Math.ceil(Math.min(xs[a], Math.min(xs[b], xs[c]))));
    int right = (int) Math.min(viewport.width - 1, Math.max(xs[a], Math.max(xs[b], xs[c])));
    int top = Math.max(0, (int) Math.ceil(Math.min(ys[a], Math.min(ys[b], ys[c]))));
    int bottom = (int) Math.min(viewport.height - 1, Math.max(ys[a], Math.max(ys[b], ys[c])));
    if (Math.abs(area) < 1e-9 || left > right || top > bottom) {
      return;
    }
    // The light is at the eye, so a face's brightness follows from its slope in depth.
    double slopeX = ((zs[b] - zs[a]) * (ys[c] - ys[a]) - (zs[c] - zs[a]) * (ys[b] - ys[a])) / area;
    double slopeY = ((zs[c] - zs[a]) * (xs[b] - xs[a]) - (zs[b] - zs[a]) * (xs[c] - xs[a])) / area;
    double light = AMBIENT + (1 - AMBIENT) / Math.sqrt(1 + slopeX * slopeX + slopeY * slopeY);
    for (int y = top; y <= bottom; y++) {
      for (int x = left; x <= right; x++) {
        double toB = ((x - xs[a]) * (ys[c] - ys[a]) - (xs[c] - xs[a]) * (y - ys[a])) / area;
        double toC = ((xs[b] - xs[a]) * (y - ys[a]) - (x - xs[a]) * (ys[b] - ys[a])) / area;
        double toA = 1 - toB - toC;
        int pixel = y * viewport.width + x;
        float z = (float) (toA * zs[a] + toB * zs[b] + toC * zs[c]);
        if (Math.min(toA, Math.min(toB, toC)) >= -1e-9 && z > nearness[pixel]) {
          nearness[pixel] = z;
          samples[pixel] = toA >= Math.max(toB, toC) ? a : toB >= toC ? b : c;
          int shade = (int) Math.round(toA * shades[a] + toB * shades[b] + toC * shades[c]);
          rgb[pixel] = dimmed(SHADES[shade], light);
        }
      }
    }
  }

  /** An axis from the origin, given its unit vector in pixels. */
  private void ray(double dx, double dy, double dz, int colour) {
    int steps = (int) Math.ceil(AXIS_LENGTH * viewport.radius);
    for (int k = 0; k <= steps; k++) {
      double along = k / viewport.radius;
      int x = (int) Math.round(viewport.originX + along * dx);
      int y = (int) Math.round(viewport.originY + along * dy);
      if (contains(x, y) && along * dz >= nearness[y * viewport.width + x]) {
        rgb[y * viewport.width + x] = colour;
      }
    }
  }

  private boolean contains(int x, int y) {
    return x >= 0 && y >= 0 && x < viewport.width && y < viewport.height;
  }

  private static int dimmed(int colour, double light) {
    return (int) ((colour >> 16) * light) << 16
        | (int) ((colour >> 8 & 0xff) * light) << 8
        | (int) ((colour & 0xff) * light);
  }
}
