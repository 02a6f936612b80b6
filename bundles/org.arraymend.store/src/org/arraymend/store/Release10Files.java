package org.arraymend.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises the results of release 1.0, which kept no {@link Ledger}. */
final class Release10Files {
  private static final List<String> NAMES =
      List.of(
          "result.json",
          "summary.json",
          "report.html",
          "weights.csv",
          "weights-cst.tsv",
          "weights-hfss.csv",
          "pattern.csv",
          "layout.csv",
          "tradeoff.csv",
          "results.csv",
          "lookup.csv",
          "critical.csv",
          "summary.csv",
          "convergence.csv",
          "tests.csv",
          "papers.csv");
  private static final Pattern PLOTS =
      Pattern.compile("<meta name=\"plots\" content=\"([a-z0-9 -]*)\">");
  private static final int HEAD_BYTES = 2048;
  private static final int CHECKSUM_AND_SPACE = 9;

  private Release10Files() {}

  /**
   * The ledger that such a folder would have. Documents and reports say who wrote them. A table
   * does not, so it is listed with an unknown stamp, and never removed.
   */
  static Map<String, String> stamps(Path folder) throws IOException {
    Map<String, String> stamps = new TreeMap<>();
    List<String> certain = new ArrayList<>();
    Stream.of("result.json", "summary.json")
        .filter(name -> isDocument(folder.resolve(name)))
        .forEach(certain::add);
    Matcher report = PLOTS.matcher(head(folder.resolve("report.html")));
    if (report.find()) {
      certain.add("report.html");
      Stream.of(report.group(1).split(" ")).forEach(plot -> certain.add("plots/" + plot + ".svg"));
    }
    if (!certain.isEmpty()
        || head(folder.resolve("journal.log")).startsWith("{\"format\":1,", CHECKSUM_AND_SPACE)) {
      NAMES.forEach(name -> stamps.put(name, Ledger.UNKNOWN));
    }
    for (String name : certain) {
      if (Files.isRegularFile(folder.resolve(name))) {
        stamps.put(name, Ledger.stampOf(folder.resolve(name)));
      }
    }
    stamps.keySet().removeIf(name -> !Files.isRegularFile(folder.resolve(name)));
    return stamps;
  }

  /** Whether it is a JSON document of any release. */
  static boolean isDocument(Path file) {
    return head(file).startsWith("{\n  \"schema\": 1,\n  \"version\": ");
  }

  /** Whether an old table has the header of the new one, or of one with fewer columns. */
  static boolean haveOneHeader(Path old, Path table) {
    String header = head(old).lines().findFirst().orElse("");
    return header.length() > 1 && head(table).startsWith(header);
  }

  private static String head(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD_BYTES), UTF_8);
    } catch (IOException unreadable) {
      return "";
    }
  }
}
