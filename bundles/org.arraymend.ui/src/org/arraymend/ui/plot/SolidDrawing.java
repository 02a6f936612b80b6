package org.arraymend.ui.plot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.plots.pattern.Camera;
import org.arraymend.plots.pattern.Rendering;
import org.arraymend.plots.pattern.Rendering.Viewport;
import org.arraymend.plots.pattern.Solid;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** A pattern in three dimensions, which turns when it is dragged and with the arrow keys. */
public final class SolidDrawing extends Drawing {
  private static final double DEG_PER_PIXEL = 0.5;
  private static final double DEG_PER_KEY = 10;

  /** Rendered pixels across one of the layout's: two smooth the edges, and suit a scale of 200%. */
  private static final int DENSITY = 2;

  private Optional<Solid> solid = Optional.empty();
  private Optional<Rendering> rendering = Optional.empty();
  private List<Object> rendered = List.of();
  private Camera camera = Camera.START;
  private Optional<Point> last = Optional.empty();

  public SolidDrawing(Composite parent) {
    super(parent);
    surface().addListener(SWT.MouseDown, event -> last = Optional.of(new Point(event.x, event.y)));
    surface().addListener(SWT.MouseUp, event -> last = Optional.empty());
    surface().addListener(SWT.MouseMove, this::dragTo);
    surface().addListener(SWT.MouseDoubleClick, event -> resetZoom());
  }

  public void show(Solid next) {
    solid = Optional.of(next);
    control().redraw();
  }

  public Camera camera() {
    return camera;
  }

  /** Turns the solid if the key is an arrow, and says whether it was. */
  public boolean turnBy(Event key) {
    Point step = Keys.arrowOf(key);
    if ((step.x == 0 && step.y == 0) || (key.stateMask & SWT.MODIFIER_MASK) != 0) {
      return false;
    }
    turn(step.x * DEG_PER_KEY, step.y * DEG_PER_KEY);
    return true;
  }

  @Override
  public void resetZoom() {
    camera = Camera.START;
    super.resetZoom();
  }

  @Override
  public String readOut(int x, int y) {
    OptionalInt sample =
        rendering.map(r -> r.sampleAt(x * DENSITY, y * DENSITY)).orElse(OptionalInt.empty());
    if (sample.isEmpty() || !rendered.contains(solid)) {
      return "";
    }
    Solid shown = solid.orElseThrow();
    Direction at = Direction.of(shown.directions().get(sample.getAsInt()));
    return Ui.format(
        "θ %.1f°, φ %.1f°   %s %.2f",
        at.thetaDeg(),
        at.phiDeg(),
        shown.colours().axis().label(),
        shown.levelsDb()[sample.getAsInt()]);
  }

  @Override
  public List<List<Object>> table() {
    return solid.map(Solid::table).orElse(List.of(List.of()));
  }

  @Override
  protected void paint(GC gc, Point size) {
    if (solid.isEmpty() || size.x == 0 || size.y == 0) {
      return;
    }
    int line = gc.getFontMetrics().getHeight();
    int bar = size.x - ColourBar.width(gc);
    // The middle of the solid stays in the middle as it turns.
    Vector3 middle = solid.get().middle();
    double reach = Rendering.AXIS_LENGTH - 0.4 * middle.length();
    double x = middle.dot(camera.right());
    double y = middle.dot(camera.up());
    frame(
        new Rectangle(line, line, bar - 2 * line, size.y - 2 * line),
        x - reach,
        y - reach,
        x + reach,
        y + reach);
    var image = new Image(gc.getDevice(), pixels(size));
    gc.drawImage(image, 0, 0, size.x * DENSITY, size.y * DENSITY, 0, 0, size.x, size.y);
    image.dispose();
    gc.setForeground(Palette.INK);
    Map.of("x", Vector3.X, "y", Vector3.Y, "z", Vector3.Z)
        .forEach(
            (name, axis) -> {
              Vector3 tip = axis.times(Rendering.AXIS_LENGTH + 0.5 * line / scale());
              drawCentred(gc, name, pixelX(tip.dot(camera.right())), pixelY(tip.dot(camera.up())));
            });
    ColourBar.paint(gc, solid.get().colours(), bar, line, size.y - 2 * line);
  }

  private ImageData pixels(Point size) {
    var viewport =
        new Viewport(
            size.x * DENSITY,
            size.y * DENSITY,
            pixelX(0) * DENSITY,
            pixelY(0) * DENSITY,
            scale() * DENSITY);
    var palette = new PaletteData(0xff0000, 0xff00, 0xff);
    List<Object> wanted = List.of(solid, camera, viewport);
    if (!wanted.equals(rendered)) {
      rendered = wanted;
      int paper = palette.getPixel(Palette.PAPER.getRGB());
      int axes = palette.getPixel(Palette.MUTED.getRGB());
      rendering = Optional.of(new Rendering(solid.orElseThrow(), camera, viewport, paper, axes));
    }
    int[] rgb = rendering.orElseThrow().rgb();
    var data = new ImageData(viewport.width(), viewport.height(), 32, palette);
    data.setPixels(0, 0, rgb.length, rgb, 0);
    return data;
  }

  private void dragTo(Event event) {
    if ((event.stateMask & SWT.BUTTON1) != 0) {
      last.ifPresent(
          from -> turn((event.x - from.x) * DEG_PER_PIXEL, (event.y - from.y) * DEG_PER_PIXEL));
      last = Optional.of(new Point(event.x, event.y));
    }
  }

  /** The near side follows the hand: to the right, and down. */
  private void turn(double rightDeg, double downDeg) {
    camera = camera.turned(-rightDeg, downDeg);
    control().redraw();
  }
}
