package org.arraymend.core;

/** A position in wavelengths, or a direction as a unit vector. */
public record Vector3(double x, double y, double z) {
  public static final Vector3 ZERO = new Vector3(0, 0, 0);
  public static final Vector3 X = new Vector3(1, 0, 0);
  public static final Vector3 Y = new Vector3(0, 1, 0);
  public static final Vector3 Z = new Vector3(0, 0, 1);

  public Vector3 plus(Vector3 other) {
    return new Vector3(x + other.x, y + other.y, z + other.z);
  }

  public Vector3 minus(Vector3 other) {
    return new Vector3(x - other.x, y - other.y, z - other.z);
  }

  public Vector3 times(double factor) {
    return new Vector3(x * factor, y * factor, z * factor);
  }

  public double dot(Vector3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vector3 cross(Vector3 other) {
    return new Vector3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  /** This vector at length 1. */
  public Vector3 unit() {
    return times(1 / length());
  }

  /**
   * The angle to another vector, from 0° to 180°.
   *
   * @since 1.1
   */
  public double angleDegTo(Vector3 other) {
    return Math.toDegrees(Math.atan2(cross(other).length(), dot(other)));
  }

  /** What is left of this vector without its part along a unit axis. */
  public Vector3 across(Vector3 axis) {
    return minus(axis.times(dot(axis)));
  }
}
