package org.arraymend.report.html.svg;

import java.util.HexFormat;
import org.arraymend.plots.Ink;
import org.arraymend.plots.Pen;

/** One SVG picture. Coordinates run right and down, and four of their units make a millimetre. */
final class Canvas {
  static final int FONT_SIZE = 13;

  private static final double UNITS_PER_MM = 4;

  private final StringBuilder body = new StringBuilder();

  /** Which end of a text lies at its position. */
  enum Anchor {
    START("start"),
    MIDDLE("middle"),
    END("end");

    private final String value;

    Anchor(String value) {
      this.value = value;
    }
  }

  /** The outline of a path. */
  static final class Outline {
    private static final double WIDEST_LINE = 6;

    private final StringBuilder data = new StringBuilder();
    private boolean dotted;

    Outline move(double x, double y) {
      data.append('M').append(number(x)).append(' ').append(number(y));
      return this;
    }

    Outline line(double x, double y) {
      data.append(' ').append(number(x)).append(' ').append(number(y));
      return this;
    }

    /** A line without length, which a round cap makes a disc: far shorter than a circle's tag. */
    Outline dot(double x, double y) {
      dotted = true;
      move(x, y).data.append("h.01");
      return this;
    }

    Outline ring(double x, double y, double radius) {
      String half = "a%1$s %1$s 0 0 0 %%s 0".formatted(number(radius));
      move(x - radius, y).data.append(half.formatted(number(2 * radius)));
      data.append(half.formatted(number(-2 * radius)));
      return this;
    }

    /** Whether it is so wide a line that round caps would overstate its length. */
    boolean isBar(Pen pen) {
      return !dotted && pen.width() > WIDEST_LINE;
    }

    Outline cross(double x, double y, double arm) {
      return move(x - arm, y - arm)
          .line(x + arm, y + arm)
          .move(x - arm, y + arm)
          .line(x + arm, y - arm);
    }
  }

  /** About as in DejaVu Sans, the widest font that a viewer is likely to fall back on. */
  static double widthOf(String text) {
    return FONT_SIZE * text.chars().mapToDouble(Canvas::ems).sum();
  }

  private static double ems(int character) {
    if (" .,:()-fijlrt".indexOf(character) >= 0) {
      return 0.35;
    }
    return "mwMW%−=".indexOf(character) >= 0 ? 0.92 : 0.64;
  }

  void draw(Outline outline, Pen pen) {
    if (outline.data.isEmpty()) {
      return;
    }
    body.append("<path d=\"").append(outline.data).append("\" fill=\"none\"");
    attribute("stroke", css(pen.ink().onLight()));
    attribute("stroke-width", number(pen.width()));
    if (pen.dashes() == Pen.Dashes.SOLID) {
      attribute("stroke-linecap", outline.isBar(pen) ? "butt" : "round");
    } else {
      attribute(
          "stroke-dasharray",
          String.join(" ", pen.dashes().lengths().stream().map(String::valueOf).toList()));
    }
    body.append("/>\n");
  }

  void line(double x0, double y0, double x1, double y1, Pen pen) {
    draw(new Outline().move(x0, y0).line(x1, y1), pen);
  }

  void box(double x, double y, double width, double height, Pen pen) {
    double right = x + width;
    double bottom = y + height;
    draw(
        new Outline().move(x, y).line(right, y).line(right, bottom).line(x, bottom).line(x, y),
        pen);
  }

  /** Pale, so that lines show through. */
  void fill(double x, double y, double width, double height, Ink ink) {
    body.append("<rect");
    place(x, y, width, height);
    attribute("fill", css(ink.onLight()));
    attribute("fill-opacity", "0.13");
    body.append("/>\n");
  }

  void image(double x, double y, double width, double height, String dataUri) {
    body.append("<image");
    place(x, y, width, height);
    attribute("preserveAspectRatio", "none");
    attribute("xlink:href", dataUri);
    body.append("/>\n");
  }

  /** {@code y} is the middle of the line of text. */
  void text(double x, double y, Anchor anchor, String text) {
    body.append("<text");
    attribute("x", number(x));
    attribute("y", number(y + 0.35 * FONT_SIZE));
    attribute("text-anchor", anchor.value);
    attribute("fill", css(Ink.BLACK.onLight()));
    body.append('>').append(Markup.escape(text)).append("</text>\n");
  }

  /** Reads upward, and is centred on its position. */
  void uprightText(double x, double y, String text) {
    body.append("<g transform=\"translate(%s %s) rotate(-90)\">".formatted(number(x), number(y)));
    text(0, 0, Anchor.MIDDLE, text);
    body.append("</g>\n");
  }

  String svg(String title, double width, double height) {
    return """
        <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" \
        role="img" width="%smm" height="%smm" viewBox="0 0 %s %s" \
        font-family="Helvetica, Arial, sans-serif" font-size="%s" stroke-linejoin="round">
        <title>%s</title>
        <rect width="100%%" height="100%%" fill="#fff"/>
        %s</svg>
        """
        .formatted(
            number(width / UNITS_PER_MM),
            number(height / UNITS_PER_MM),
            number(width),
            number(height),
            FONT_SIZE,
            Markup.escape(title),
            body);
  }

  private void place(double x, double y, double width, double height) {
    attribute("x", number(x));
    attribute("y", number(y));
    attribute("width", number(width));
    attribute("height", number(height));
  }

  private void attribute(String name, String value) {
    body.append(' ').append(name).append("=\"").append(value).append('"');
  }

  private static String css(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }

  /** To a tenth of a unit, which is finer than print. */
  private static String number(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }
}
