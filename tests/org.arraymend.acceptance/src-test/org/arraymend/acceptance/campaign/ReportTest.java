package org.arraymend.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest extends InFolder {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          correct --linear 12 --taper chebyshev:25 --failed 2 --null 40,120..130@-40 | 0 | pattern amplitudes
          correct --linear 12 --failed 2 --beamwidth 25 --optimizer de --evaluations 500 | 0 | convergence
          correct --planar 4x4 --failed 6 --beamwidth 60     | 0 | uv-damaged uv-corrected pattern-2 amplitudes
          correct --circular 12 --steer 90:30 --failed 2 --beamwidth 50 | 0 | pattern amplitudes
          correct --linear 8 --failed 1-8                    | 3 | pattern
          analyze --linear 400 --taper taylor:30:4           | 0 | pattern pattern-beam
          analyze --linear 2                                 | 0 | pattern
          correct --linear 8 --failed 2 --beams 80,100 --phase-bits 5 | 0 | scan-level scan-gain scan-eirp pattern-eirp codes
          analyze --linear 8 --failed 2 --mask healthy:1 --frequency 1GHz --band 0.95GHz..1.05GHz | 3 | pattern-band pattern-dbi
          tradeoff --linear 10 --failed 2 --beamwidths 25,35 | 0 | tradeoff gain cost pattern
          tradeoff --planar 4x4 --failed 6 --beamwidths 60   | 0 | tradeoff uv-corrected
          compare --linear 8 --failed 2 --beamwidth 35 --optimizer convex,de --runs 2 --evaluations 400 | 0 | levels convergence pattern amplitudes
          sweep --linear 8 --random 4 --rate 0.1,0.2         | 0 | shares levels beamwidths critical pattern
          sweep --planar 3x3 --failures 1 --beamwidth 80     | 0 | levels critical uv-corrected
          sweep --linear 4 --random 1 --rate 1               | 0 | levels
          """)
  void aReportStandsAloneWithItsVerdictFirst(String command, int status, String plots)
      throws Exception {
    terminal.call(command + " --out out").expect(status);
    String html = terminal.read("out/report.html");
    assertThat(html.indexOf("class=\"verdict")).isBetween(0, html.indexOf("<svg"));
    assertThat(html).doesNotContain("<script", "<link", " src=", "url(");
    assertThat(html)
        .doesNotContainPattern("href=\"(?!data:)")
        .doesNotContainPattern("\\b(NaN|Infinity)\\b[^+/]");
    assertThat(html.replaceAll("</?span>", "")).contains("<pre>arraymend " + command);
    assertThat(plots("out")).contains(plots.split(" "));
    for (String plot : plots("out")) {
      Path file = folder.resolve("out/plots/" + plot + ".svg");
      var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
      assertThat(svg.getDocumentElement().getAttribute("width")).endsWith("mm");
      assertThat(html).contains(Files.readString(file));
    }
  }

  @Test
  void theVerdictHasTheMeasuredLevelAndSaysWhenTheGoalIsMissed() {
    String correct =
        "correct --linear 12 --failed 5 --beamwidth 20 --target-sll -40 --json --out out";
    JsonObject corrected = terminal.call(correct).expect(3).json().getAsJsonObject("corrected");
    assertThat(terminal.read("out/report.html"))
        .contains(
            String.format(
                Locale.ROOT,
                "Goal NOT MET: sidelobes at −%.2f dB",
                -corrected.get("sllDb").getAsDouble()));
  }

  /** Reads the curve back through the axes' own labels, and holds it against sin Nx / N sin x. */
  @Test
  void thePatternIsDrawnWhereTheAxesSay() {
    terminal.call("analyze --linear 8 --steer 60 --out out").expect(0);
    String svg = terminal.read("out/plots/pattern.svg");
    double left = find(svg, "<text x=\"([\\d.]+)\"[^>]*middle[^>]*>0<");
    double right = find(svg, "<text x=\"([\\d.]+)\"[^>]*>180<");
    double top = find(svg, "M[\\d.]+ ([\\d.]+) [^\n]*\n<text[^>]*\"end\"[^>]*>0<");
    double under = find(svg, "M[\\d.]+ ([\\d.]+) [^\n]*\n<text[^>]*>−20<");
    String[] curve = first(svg, "d=\"M([^\"M]{2000,})\"").split(" ");
    for (int k = 0; k < curve.length; k += 2) {
      double theta = Math.PI * (Double.parseDouble(curve[k]) - left) / (right - left);
      double x = Math.PI / 2 * (Math.cos(theta) - 0.5) + 1e-9;
      double drawnDb = -20 * (Double.parseDouble(curve[k + 1]) - top) / (under - top);
      assertThat(Math.pow(10, drawnDb / 20))
          .isCloseTo(Math.abs(Math.sin(8 * x) / (8 * Math.sin(x))), within(0.012));
    }
  }

  @Test
  void aPlotOfAnEarlierRunGoesAndTheUsersOwnStays() throws IOException {
    terminal.call("analyze --planar 3x3 --out out").expect(0);
    Files.copy(folder.resolve("out/plots/pattern.svg"), folder.resolve("out/plots/mine.svg"));
    terminal.call("analyze --linear 8 --out out").expect(0);
    assertThat(plots("out"))
        .containsExactlyInAnyOrder("pattern", "pattern-dbi", "amplitudes", "mine");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<run/>",
        "<tradeoff beamwidths='50'/>",
        "<sweep failures='1'/>",
        "<comparison optimizer='convex,de' runs='2' evaluations='200'/>"
      })
  void usersTextStaysText(String task) throws IOException {
    String name = "=1+1 <i onclick='x'>&amp;%s $1.csv";
    String inXml = name.replace("&", "&amp;").replace("<", "&lt;");
    terminal.write(name, "0,0,0\n0,0,0.5\n0,0,1\n0,0,1.5\n0,0,2\n0,0,2.5\n");
    terminal.write(
        name + ".study",
        """
        <study version="1" name="%1$s">
          <array shape="layout" file="%1$s"/>
          <goal beamwidth="50"/>
          %2$s
        </study>
        """
            .formatted(inXml, task));
    terminal.call("run --out out", name + ".study").expect(0);
    assertThat(terminal.read("out/report.html"))
        .contains("<h1>=1+1 &lt;i onclick=&#39;x&#39;&gt;&amp;amp;%s $1.csv")
        .doesNotContain("<i");
    try (Stream<Path> files = Files.list(folder.resolve("out"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".csv")))
          .isNotEmpty()
          .allSatisfy(file -> assertThat(file).content().doesNotContainPattern("(?m)(^|,)\"?="));
    }
  }

  private List<String> plots(String out) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(out).resolve("plots"))) {
      return files.map(file -> file.getFileName().toString().replace(".svg", "")).toList();
    }
  }

  private static double find(String text, String regex) {
    return Double.parseDouble(first(text, regex));
  }

  private static String first(String text, String regex) {
    return Pattern.compile(regex).matcher(text).results().findFirst().orElseThrow().group(1);
  }
}
