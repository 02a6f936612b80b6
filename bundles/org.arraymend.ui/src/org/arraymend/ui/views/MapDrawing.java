package org.arraymend.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;
import org.arraymend.core.array.Frame;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Ui;
import org.arraymend.ui.plot.Drawing;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Composite;

/** A pattern in the u–v plane, with the main-lobe region, the nulls and the chosen cut. */
final class MapDrawing extends Drawing {
  private static final int CUT_STEPS = 180;

  private Optional<SkyMap> map = Optional.empty();
  private Optional<Image> image = Optional.empty();
  private Optional<Cut> cut = Optional.empty();

  MapDrawing(Composite parent) {
    super(parent);
    control().addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
  }

  void show(SkyMap next, Cut chosen) {
    if (!map.equals(Optional.of(next))) {
      image.ifPresent(Image::dispose);
      image = Optional.of(new Image(control().getDisplay(), next.pixels()));
    }
    map = Optional.of(next);
    cut = Optional.of(chosen);
    control().redraw();
  }

  Optional<SkyMap> map() {
    return map;
  }

  Optional<Vector3> directionAt(int x, int y) {
    return map.flatMap(shown -> shown.directionAt(planeX(x), planeY(y)));
  }

  @Override
  public String readOut(int x, int y) {
    return directionAt(x, y)
        .map(
            direction -> {
              SkyMap shown = map.orElseThrow();
              Direction angles = Direction.of(direction);
              double level =
                  shown
                      .drive()
                      .pattern()
                      .levelsDb(List.of(direction), shown.scene().problem().steering())[0];
              return Ui.format(
                  "u %.3f, v %.3f   θ %.2f°, φ %.2f°   %.2f dB",
                  planeX(x), planeY(y), angles.thetaDeg(), angles.phiDeg(), level);
            })
        .orElse("");
  }

  @Override
  public List<List<Object>> table() {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("u", "v", "level_db"));
    map.ifPresent(
        shown -> {
          for (int k = 0; k < shown.levelsDb().length; k++) {
            if (!Double.isNaN(shown.levelsDb()[k])) {
              rows.add(List.of(shown.u(k), shown.v(k), shown.levelsDb()[k]));
            }
          }
        });
    return rows;
  }

  @Override
  protected void paint(GC gc, Point size) {
    int line = gc.getFontMetrics().getHeight();
    frame(
        new Rectangle(3 * line, 6, size.x - 6 * line, size.y - line - 10 - colorBarHeight(gc)),
        -1,
        -1,
        1,
        1);
    if (map.isEmpty()) {
      return;
    }
    SkyMap shown = map.get();
    paintLevels(gc, shown.side());
    gc.setForeground(Palette.MUTED);
    for (double tick = -1; tick <= 1; tick += 0.5) {
      String number = Ui.format("%.1f", tick).replace(".0", "");
      drawCentred(gc, tick == 0 ? "u = 0" : number, pixelX(tick), pixelY(-1) + line / 2 + 3);
      drawCentred(gc, tick == 0 ? "v = 0" : number, pixelX(-1) - 3 * line / 2, pixelY(tick));
    }
    gc.setForeground(Palette.GRID);
    gc.drawRectangle(pixelX(-1), pixelY(1), pixelX(1) - pixelX(-1), pixelY(-1) - pixelY(1));
    paintMarks(gc, shown.scene().problem(), shown.frame());
    drawColorBar(
        gc,
        size,
        Palette::rising,
        Ui.format("%s:  %.0f dB", shown.drive().stage().label(), shown.floorDb()),
        "0 dB");
  }

  private void paintLevels(GC gc, int side) {
    var horizon = new Path(gc.getDevice());
    horizon.addArc(pixelX(-1), pixelY(1), (float) (2 * scale()), (float) (2 * scale()), 0, 360);
    gc.setClipping(horizon);
    var transform = new Transform(gc.getDevice());
    float cell = (float) (2 * scale() / (side - 1));
    transform.translate(pixelX(-1) - cell / 2, pixelY(1) - cell / 2);
    transform.scale(cell, cell);
    gc.setTransform(transform);
    gc.setInterpolation(SWT.HIGH);
    gc.drawImage(image.orElseThrow(), 0, 0);
    gc.setTransform(null);
    gc.setClipping((Rectangle) null);
    transform.dispose();
    horizon.dispose();
  }

  private void paintMarks(GC gc, Problem problem, Frame frame) {
    gc.setForeground(Palette.PAPER);
    Vector3 beam = problem.steering();
    drawEllipse(
        gc,
        beam.dot(frame.first()),
        beam.dot(frame.second()),
        problem.region().uRadius(),
        problem.region().vRadius());
    gc.setLineStyle(SWT.LINE_DASH);
    cut.ifPresent(chosen -> paintCut(gc, chosen, frame));
    gc.setLineStyle(SWT.LINE_SOLID);
    gc.setLineWidth(2);
    gc.setForeground(Palette.NULL_ON_DARK);
    for (NullConstraint constraint : problem.nulls()) {
      Direction from = constraint.from();
      Direction to = constraint.to();
      if (constraint.isPoint()) {
        int x = pixelX(from.vector().dot(frame.first()));
        gc.drawOval(x - 5, pixelY(from.vector().dot(frame.second())) - 5, 10, 10);
      } else {
        double lastPhi = to.phiDeg() + (to.phiDeg() < from.phiDeg() ? 360 : 0);
        for (Direction corner : List.of(from, to)) {
          paintCut(gc, Cut.alongTheta(corner.phiDeg(), from.thetaDeg(), to.thetaDeg()), frame);
          paintCut(gc, Cut.alongPhi(corner.thetaDeg(), from.phiDeg(), lastPhi), frame);
        }
      }
    }
    gc.setLineWidth(1);
  }

  private void paintCut(GC gc, Cut arc, Frame frame) {
    int[] points = new int[2 * (CUT_STEPS + 1)];
    for (int k = 0; k <= CUT_STEPS; k++) {
      Vector3 direction = arc.at(arc.fromDeg() + (arc.toDeg() - arc.fromDeg()) * k / CUT_STEPS);
      points[2 * k] = pixelX(direction.dot(frame.first()));
      points[2 * k + 1] = pixelY(direction.dot(frame.second()));
    }
    gc.drawPolyline(points);
  }
}
