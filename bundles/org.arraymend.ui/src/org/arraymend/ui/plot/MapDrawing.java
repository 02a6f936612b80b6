package org.arraymend.ui.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.arraymend.plots.Axis.Tick;
import org.arraymend.plots.ColourScale;
import org.arraymend.plots.MapPlot;
import org.arraymend.plots.MapPlot.Discs;
import org.arraymend.plots.MapPlot.Raster;
import org.arraymend.plots.Series;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Composite;

/** Shows a map: a pattern over u and v, or a value for each element of an aperture. */
public final class MapDrawing extends Drawing {
  private Optional<MapPlot> map = Optional.empty();
  private Optional<Image> image = Optional.empty();
  private BiFunction<Double, Double, String> place = (x, y) -> "";

  public MapDrawing(Composite parent) {
    super(parent);
    control().addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
  }

  public void show(MapPlot next) {
    if (map.filter(shown -> shown.values() == next.values()).isEmpty()) {
      image.ifPresent(Image::dispose);
      image =
          next.values() instanceof Raster raster
              ? Optional.of(new Image(control().getDisplay(), pixels(raster, next.colours())))
              : Optional.empty();
    }
    map = Optional.of(next);
    control().redraw();
  }

  /** Adds words on a place of the plane to the read-out. */
  public void describePlaces(BiFunction<Double, Double, String> words) {
    place = words;
  }

  /** The value of the horizontal axis at a pixel. */
  public double xAt(int pixel) {
    return planeX(pixel);
  }

  /** The value of the vertical axis at a pixel. */
  public double yAt(int pixel) {
    return planeY(pixel);
  }

  @Override
  public String readOut(int x, int y) {
    return map.map(shown -> readOut(shown, planeX(x), planeY(y))).orElse("");
  }

  @Override
  public List<List<Object>> table() {
    return map.map(MapPlot::table).orElse(List.of(List.of()));
  }

  @Override
  protected void paint(GC gc, Point size) {
    if (map.isEmpty()) {
      return;
    }
    MapPlot shown = map.get();
    var legend = new Legend(shown.marks(), List.of());
    int line = gc.getFontMetrics().getHeight();
    int top = legend.height(gc, size.x) + line / 2;
    var area =
        new Rectangle(
            4 * line, top, size.x - 5 * line - ColourBar.width(gc), size.y - top - 2 * line - 6);
    frame(area, shown.x().from(), shown.y().from(), shown.x().to(), shown.y().to());
    paintAxes(gc, shown, line);
    double discSize =
        shown.values() instanceof Discs discs
            ? Math.max(2, discs.diameter() * scale())
            : shown.discSize(scale());
    switch (shown.values()) {
      case Raster raster -> paintRaster(gc, raster.side());
      case Discs discs -> paintDiscs(gc, discs, shown.colours(), discSize);
    }
    for (Series mark : shown.marks()) {
      SeriesPainter.paint(gc, mark, this::exactPixelOf, discSize);
    }
    int beside = Math.min(pixelX(shown.x().to()) + line, size.x - ColourBar.width(gc));
    ColourBar.paint(gc, shown.colours(), beside, area.y, area.height);
    legend.paint(gc, size.x);
  }

  private String readOut(MapPlot shown, double x, double y) {
    MapPlot.Values values = shown.values();
    OptionalInt found =
        switch (values) {
          case Raster raster -> raster.cellAt(x, y);
          case Discs discs ->
              IntStream.range(0, discs.values().length)
                  .filter(n -> Math.hypot(discs.x(n) - x, discs.y(n) - y) <= discs.diameter() / 2)
                  .findFirst();
        };
    if (found.isEmpty() || Double.isNaN(values.values()[found.getAsInt()])) {
      return "";
    }
    int index = found.getAsInt();
    String where =
        values instanceof Discs
            ? "Element " + (index + 1)
            : place.apply(values.x(index), values.y(index));
    return Ui.format("%s   %s %.2f", where, shown.colours().axis().label(), values.values()[index]);
  }

  private void paintAxes(GC gc, MapPlot shown, int line) {
    int left = pixelX(shown.x().from());
    int right = pixelX(shown.x().to());
    int top = pixelY(shown.y().to());
    int bottom = pixelY(shown.y().from());
    gc.setForeground(Palette.GRID);
    gc.drawRectangle(left, top, right - left, bottom - top);
    gc.setForeground(Palette.MUTED);
    int free = Integer.MIN_VALUE;
    for (Tick tick : shown.x().ticks()) {
      int half = gc.stringExtent(tick.text()).x / 2;
      if (pixelX(tick.value()) - half > free) {
        drawCentred(gc, tick.text(), pixelX(tick.value()), bottom + line / 2 + 3);
        free = pixelX(tick.value()) + half + 4;
      }
    }
    for (Tick tick : shown.y().ticks()) {
      drawCentred(
          gc, tick.text(), left - gc.stringExtent(tick.text()).x / 2 - 4, pixelY(tick.value()));
    }
    gc.setForeground(Palette.INK);
    drawCentred(gc, shown.x().label(), (left + right) / 2, bottom + 3 * line / 2 + 3);
    ColourBar.drawUpright(gc, shown.y().label(), left - 3 * line, (top + bottom) / 2);
  }

  private void paintRaster(GC gc, int side) {
    gc.setInterpolation(SWT.HIGH);
    var transform = new Transform(gc.getDevice());
    float cell = (float) (2 * scale() / side);
    transform.translate(pixelX(-1), pixelY(1));
    transform.scale(cell, cell);
    gc.setTransform(transform);
    gc.drawImage(image.orElseThrow(), 0, 0);
    gc.setTransform(null);
    transform.dispose();
  }

  private void paintDiscs(GC gc, Discs discs, ColourScale colours, double size) {
    int diameter = (int) Math.round(size);
    for (int n = 0; n < discs.values().length; n++) {
      if (!Double.isNaN(discs.values()[n])) {
        gc.setBackground(ColourBar.colorOf(colours.shade(discs.values()[n])));
        gc.fillOval(
            pixelX(discs.x(n)) - diameter / 2,
            pixelY(discs.y(n)) - diameter / 2,
            diameter,
            diameter);
      }
    }
  }

  private static ImageData pixels(Raster raster, ColourScale colours) {
    int side = raster.side();
    var data = new ImageData(side, side, 24, new PaletteData(0xff0000, 0xff00, 0xff));
    int[] shades = IntStream.range(0, ColourScale.SHADES).map(ColourScale::rgb).toArray();
    int paper = data.palette.getPixel(Palette.PAPER.getRGB());
    int[] rgb =
        Arrays.stream(raster.values())
            .mapToInt(v -> Double.isNaN(v) ? paper : shades[colours.shade(v)])
            .toArray();
    data.setPixels(0, 0, rgb.length, rgb, 0);
    return data;
  }
}
