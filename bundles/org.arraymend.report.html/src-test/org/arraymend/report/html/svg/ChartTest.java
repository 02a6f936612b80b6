package org.arraymend.report.html.svg;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.Base64;
import java.util.List;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.arraymend.plots.Axis;
import org.arraymend.plots.ColourScale;
import org.arraymend.plots.Pen;
import org.arraymend.plots.Plot;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class ChartTest {
  @Test
  void anyLabelComesBackFromTheSvgAsText() throws Exception {
    String label = "</text><script>a&b</script> \"'%s ]]> θ📡";
    Plot plot =
        Plot.between(Axis.of(label, 0, 1), Axis.ofNames("", List.of(label)))
            .level(label + "\0", Pen.MASK, 0)
            .build(label, 100);
    Element svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(Svg.of(plot))))
            .getDocumentElement();
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getTextContent().lines().filter(line -> line.startsWith(label))).hasSize(4);
  }

  @Test
  void ticksAreRoundAndCoverTheValues() {
    Axis axis = Axis.around("", DoubleStream.of(-30.31, Double.NaN, -29.72), 0.1);
    assertThat(axis.ticks().stream().map(Axis.Tick::text))
        .containsExactly("−30.4", "−30.3", "−30.2", "−30.1", "−30.0", "−29.9", "−29.8", "−29.7");
  }

  @Test
  void aMapIsAPngThatAnotherDecoderReads() throws IOException {
    String uri =
        Shades.picture(
            new ColourScale(Axis.of("", -60, 0)), new double[] {0, -99, Double.NaN, 5}, 2);
    byte[] png = Base64.getDecoder().decode(uri.substring(uri.indexOf(',') + 1));
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    assertThat(image.getRGB(0, 0, 2, 2, null, 0, 2))
        .containsExactly(0xfffde725, 0xff440154, 0, 0xfffde725);
  }
}
