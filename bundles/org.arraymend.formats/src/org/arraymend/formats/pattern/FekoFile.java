package org.arraymend.formats.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.formats.columns.Tuning;
import org.arraymend.formats.grid.Angles;
import org.arraymend.formats.pattern.FarField.Sample;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.TextFile.Line;
import org.arraymend.formats.table.Words;

/**
 * FEKO's far fields (.ffe): for each frequency and configuration, a block of "#key: value" lines,
 * quoted headings and rows.
 */
final class FekoFile {
  private static final Pattern KEY = Pattern.compile("#\\s*+([^:\"#]++):(.*)");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"");
  private static final List<String> NEEDED =
      List.of("theta", "phi", "re(etheta)", "im(etheta)", "re(ephi)", "im(ephi)");

  /** One solution: its "#key: value" lines by key in lower case, its headings and its rows. */
  private record Block(Map<String, Line> keys, List<String> headings, List<Line> rows) {
    Block() {
      this(new HashMap<>(), new ArrayList<>(), new ArrayList<>());
    }

    Optional<Line> value(String key) {
      return Optional.ofNullable(keys.get(key));
    }
  }

  private FekoFile() {}

  static boolean matches(TextFile file) {
    return file.lines().stream()
        .limit(50)
        .anyMatch(
            line ->
                line.text()
                    .matches("(?i)\\s*+(##\\s*+File Type:|#\\s*+No\\. of Theta Samples:).*"));
  }

  /** One pattern for each configuration at the nearest frequency, in the order of the file. */
  static List<FarField> read(TextFile file, Tuning tuning) {
    List<Block> blocks = blocks(file);
    List<Double> offered = blocks.stream().map(block -> number(file, block, "frequency")).toList();
    double hz = tuning.nearest(file, offered);
    return IntStream.range(0, blocks.size())
        .filter(k -> offered.get(k) == hz)
        .mapToObj(k -> new FarField(file, samples(file, blocks.get(k)), true, offered))
        .toList();
  }

  private static List<Block> blocks(TextFile file) {
    List<Block> blocks = new ArrayList<>(List.of(new Block()));
    for (Line line : file.lines()) {
      String text = line.text().strip();
      Matcher key = KEY.matcher(text);
      if (key.matches()) {
        if (!blocks.getLast().rows.isEmpty()) {
          blocks.add(new Block());
        }
        blocks
            .getLast()
            .keys
            .put(
                key.group(1).strip().toLowerCase(Locale.ROOT),
                new Line(line.number(), key.group(2)));
      } else if (text.startsWith("#")) {
        if (blocks.getLast().headings.isEmpty() && !text.startsWith("##")) {
          QUOTED
              .matcher(text)
              .results()
              .forEach(
                  name ->
                      blocks
                          .getLast()
                          .headings
                          .add(name.group(1).toLowerCase(Locale.ROOT).replace("'", "")));
        }
      } else if (!text.startsWith("**")) {
        blocks.getLast().rows.add(line);
      }
    }
    if (blocks.size() > 1
        && blocks.getLast().headings.isEmpty()
        && blocks.getLast().value("frequency").isEmpty()) {
      blocks.removeLast();
    }
    return blocks;
  }

  private static List<Sample> samples(TextFile file, Block block) {
    boolean scattered = block.headings.stream().anyMatch(heading -> heading.startsWith("rcs"));
    if (!block.headings.containsAll(NEEDED) || scattered) {
      throw file.error(
          "it has no radiated Eθ and Eφ against θ and φ: export a far field in spherical coordinates");
    }
    requireAxis(file, block, "u-vector", Vector3.X);
    requireAxis(file, block, "v-vector", Vector3.Y);
    double count =
        number(file, block, "no. of theta samples") * number(file, block, "no. of phi samples");
    int[] at = NEEDED.stream().mapToInt(block.headings::indexOf).toArray();
    List<Sample> samples = new ArrayList<>();
    for (Line line : block.rows) {
      List<String> cells = Words.cells(line.text());
      file.check(
          cells.size() == block.headings.size(),
          line,
          "the row has %d cells, and the header has %d",
          cells.size(),
          block.headings.size());
      double[] n = Arrays.stream(at).mapToDouble(k -> file.number(line, cells.get(k))).toArray();
      samples.add(
          new Sample(
              line, new Angles(n[0], n[1]), new Complex(n[2], n[3]), new Complex(n[4], n[5])));
    }
    if (samples.size() != count) {
      throw file.error(
          "the counts of θ and φ make %,.0f rows, but there are %,d", count, samples.size());
    }
    return samples;
  }

  private static void requireAxis(TextFile file, Block block, String key, Vector3 axis) {
    block
        .value(key)
        .ifPresent(
            line -> {
              double[] n =
                  Words.numbers(
                      file,
                      new Line(line.number(), line.text().replaceAll("[()]", " ")),
                      3,
                      "an axis");
              file.check(
                  new Vector3(n[0], n[1], n[2]).minus(axis).length() < 1e-6,
                  line,
                  "the request's axes are turned: export it in the global axes");
            });
  }

  private static double number(TextFile file, Block block, String key) {
    Line line = block.value(key).orElseThrow(() -> file.error("a block has no line '#%s:'", key));
    return Words.numbers(file, line, 1, key)[0];
  }
}
