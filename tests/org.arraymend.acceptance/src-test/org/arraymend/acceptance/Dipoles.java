package org.arraymend.acceptance;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Thin half-wave dipoles in NEC-2, each fed by a generator with a resistance of its own. A failed
 * element keeps that resistance, and so still scatters. The wavelength is one metre.
 *
 * @param positions x, y and z of each centre
 * @param axis 0, 1 or 2 for wires along x, y or z
 */
record Dipoles(Terminal terminal, double[][] positions, int axis) {
  static final double OHMS = 73;

  /** One row of a radiation pattern, with NEC-2's own directive gain. */
  record Row(double theta, double phi, double directivityDbi, double alongPhi) {}

  /** Writes a file with a run for each element, in which it alone is driven. */
  void driveEach(String name, String patternCard) {
    var cards = new StringBuilder();
    for (int n = 0; n < positions.length; n++) {
      cards.append(source(n, 1, 0)).append(patternCard).append('\n');
    }
    solve(name, cards.toString());
  }

  /** The pattern of the whole array, with the weights as its generators' voltages. */
  List<Row> drive(double[][] weights, String... patternCards) {
    var cards = new StringBuilder();
    for (int n = 0; n < weights.length; n++) {
      // NEC-2 takes a voltage of zero for 1 V.
      cards.append(
          Math.hypot(weights[n][0], weights[n][1]) > 0
              ? source(n, weights[n][0], weights[n][1])
              : "");
    }
    String output = solve("whole.out", cards + String.join("\n", patternCards) + "\n");
    return rows(output.substring(output.indexOf("RADIATION PATTERNS")), 11)
        .map(w -> new Row(number(w[0]), number(w[1]), number(w[4]), number(w[w.length - 2])))
        .toList();
  }

  /** Touchstone text from the ports' currents i under 1 V at each in turn: S = I − 2R i. */
  String touchstone() {
    int ports = positions.length;
    var cards = new StringBuilder();
    for (int k = 0; k < ports * ports; k++) {
      // Only a port with a source has its current listed.
      cards.append(source(k % ports, k % ports == k / ports ? 1 : 1e-10, 0));
      cards.append(k % ports == ports - 1 ? "XQ\n" : "");
    }
    List<String> entries = new ArrayList<>();
    String[] runs = solve("ports.out", cards.toString()).split("ANTENNA INPUT PARAMETERS");
    for (int n = 1; n <= ports; n++) {
      int driven = n;
      rows(runs[n], 11)
          .limit(ports)
          .map(
              w ->
                  ((number(w[0]) == driven ? 1 : 0) - 2 * OHMS * number(w[4]))
                      + " "
                      + -2 * OHMS * number(w[5]))
          .forEach(entries::add);
    }
    return "# MHz S RI R " + OHMS + "\n299.8 " + String.join("\n", entries) + "\n";
  }

  private String solve(String name, String cards) {
    var deck = new StringBuilder("CE\n");
    for (int n = 0; n < positions.length; n++) {
      deck.append("GW ").append(n + 1).append(" 9");
      for (int k = 0; k < 6; k++) {
        double end = k % 3 == axis ? (k < 3 ? -0.24 : 0.24) : 0;
        deck.append(String.format(Locale.ROOT, " %.4f", positions[n][k % 3] + end));
      }
      deck.append(" 0.001\n");
    }
    deck.append("GE 0\n");
    for (int n = 1; n <= positions.length; n++) {
      deck.append("LD 4 " + n + " 5 5 " + OHMS + " 0\n");
    }
    terminal.write("deck.nec", deck + "FR 0 1 0 0 299.8 0\n" + cards + "EN\n");
    terminal.shell("nec2c -i deck.nec -o " + name).expect(0);
    return terminal.read(name);
  }

  private static String source(int index, double re, double im) {
    return String.format(Locale.ROOT, "EX 0 %d 5 0 %.8e %.8e\n", index + 1, re, im);
  }

  private static Stream<String[]> rows(String text, int leastWords) {
    return text.lines()
        .map(line -> line.strip().split("\\s+"))
        .filter(words -> words.length >= leastWords && words[0].matches("-?[\\d.]+"));
  }

  private static double number(String word) {
    return Double.parseDouble(word);
  }
}
