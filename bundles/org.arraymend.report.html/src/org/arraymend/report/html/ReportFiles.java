package org.arraymend.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraymend.core.InvalidInputException;
import org.arraymend.store.AtomicFiles;

/**
 * Puts a report and its plots in a folder. A plot that only the report before it had is removed,
 * since it would pass for one of this run. Each report lists its plots, so no other file is
 * touched.
 */
final class ReportFiles {
  private static final String REPORT = "report.html";
  private static final String LISTING = "<meta name=\"plots\" content=\"%s\">";
  private static final Pattern LISTED = Pattern.compile(LISTING.formatted("([a-z0-9 -]+)"));
  private static final int HEAD_BYTES = 2048;

  private ReportFiles() {}

  /** The tag for a report's head. */
  static String listing(Collection<String> plots) {
    return LISTING.formatted(String.join(" ", plots));
  }

  static void write(Path folder, String html, Map<String, String> plotsByName) {
    Map<String, String> files = new LinkedHashMap<>();
    plotsByName.forEach((name, svg) -> files.put(fileOf(name), svg));
    files.put(REPORT, html);
    try {
      List<String> earlier = listedIn(folder.resolve(REPORT));
      AtomicFiles.writeAll(folder, files);
      for (String name : earlier) {
        if (!plotsByName.containsKey(name)) {
          Files.deleteIfExists(folder.resolve(fileOf(name)));
        }
      }
    } catch (IOException e) {
      throw new InvalidInputException("Cannot replace " + e.getMessage() + ".");
    }
  }

  private static List<String> listedIn(Path report) throws IOException {
    if (!Files.isRegularFile(report)) {
      return List.of();
    }
    try (InputStream in = Files.newInputStream(report)) {
      Matcher listed = LISTED.matcher(new String(in.readNBytes(HEAD_BYTES), UTF_8));
      return listed.find() ? List.of(listed.group(1).split(" ")) : List.of();
    }
  }

  private static String fileOf(String plot) {
    return "plots/" + plot + ".svg";
  }
}
