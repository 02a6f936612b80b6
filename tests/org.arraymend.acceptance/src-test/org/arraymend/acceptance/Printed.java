package org.arraymend.acceptance;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.IntStream;

/** A result as a script sees it, and its field worked out from the printed numbers alone. */
record Printed(JsonObject json) {
  static Printed by(Terminal terminal, String line) {
    return new Printed(terminal.call(line + " --json").expect(0).json());
  }

  /** The value at a path such as "corrected.nullDepthsDb.0". */
  JsonElement at(String path) {
    JsonElement value = json;
    for (String step : path.split("\\.")) {
      value =
          value instanceof JsonArray array
              ? array.get(Integer.parseInt(step))
              : value.getAsJsonObject().get(step);
    }
    return value;
  }

  double number(String path) {
    return at(path).getAsDouble();
  }

  double[] numbers(String path) {
    return at(path).getAsJsonArray().asList().stream().mapToDouble(e -> e.getAsDouble()).toArray();
  }

  List<Integer> failed() {
    return at("failed").getAsJsonArray().asList().stream().map(e -> e.getAsInt()).toList();
  }

  int size() {
    return at("positions").getAsJsonArray().size();
  }

  /** Elements count from 1. */
  double amplitude(String state, int element) {
    double[] weight = numbers(state + ".weights." + (element - 1));
    return Math.hypot(weight[0], weight[1]);
  }

  double phaseDeg(String state, int element) {
    double[] weight = numbers(state + ".weights." + (element - 1));
    return Math.toDegrees(Math.atan2(weight[1], weight[0]));
  }

  /** The field of isotropic elements under a state's weights. */
  Field field(String state) {
    return new Field(rows("positions"), rows(state + ".weights"));
  }

  private double[][] rows(String path) {
    return IntStream.range(0, size())
        .mapToObj(n -> numbers(path + "." + n))
        .toArray(double[][]::new);
  }

  record Field(double[][] positions, double[][] weights) {
    /** 20 log |Σ w exp(+j2π p·r)|, toward the direction cosines x, y and z. */
    double db(double x, double y, double z) {
      double re = 0;
      double im = 0;
      for (int n = 0; n < weights.length; n++) {
        double[] p = positions[n];
        double turn = 2 * Math.PI * (p[0] * x + p[1] * y + p[2] * z);
        re += weights[n][0] * Math.cos(turn) - weights[n][1] * Math.sin(turn);
        im += weights[n][0] * Math.sin(turn) + weights[n][1] * Math.cos(turn);
      }
      return 20 * Math.log10(Math.hypot(re, im));
    }

    double db(double thetaDeg, double phiDeg) {
      double theta = Math.toRadians(thetaDeg);
      double phi = Math.toRadians(phiDeg);
      return db(Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta));
    }

    /**
     * A line's highest level outside a region about θ, from a fine scan that starts on its edges.
     */
    double lineMaskDb(double thetaDeg, double widthDeg) {
      double centre = Math.cos(Math.toRadians(thetaDeg));
      double highest = Double.NEGATIVE_INFINITY;
      for (int side : List.of(-1, 1)) {
        double edge = centre + side * Math.sin(Math.toRadians(widthDeg / 2));
        for (double z = edge; Math.abs(z) <= 1; z += side * 2e-4) {
          highest = Math.max(highest, db(0, 0, z));
        }
      }
      return highest - db(thetaDeg, 0);
    }

    /** A flat array's highest level from an ellipse about broadside out to the horizon. */
    double flatMaskDb(double uWidthDeg, double vWidthDeg) {
      double highest = Double.NEGATIVE_INFINITY;
      for (int spoke = 0; spoke < 720; spoke++) {
        double u = Math.sin(Math.toRadians(uWidthDeg / 2)) * Math.cos(spoke * Math.PI / 360);
        double v = Math.sin(Math.toRadians(vWidthDeg / 2)) * Math.sin(spoke * Math.PI / 360);
        for (int step = 0; step <= 80; step++) {
          double scale = 1 + (1 / Math.hypot(u, v) - 1) * step / 80;
          highest = Math.max(highest, db(scale * u, scale * v, 0));
        }
      }
      return highest - db(0, 0);
    }
  }
}
