package org.arraymend.ui.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.arraymend.model.MaskPreset;
import org.arraymend.model.MaskSpec;
import org.arraymend.plots.Ink;
import org.arraymend.plots.Pen;
import org.arraymend.plots.Series;
import org.arraymend.plots.Series.Mark;
import org.arraymend.plots.pattern.MaskSketch;
import org.arraymend.plots.pattern.MaskSketch.Corner;
import org.arraymend.ui.common.Actions;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.plot.Drag;
import org.arraymend.ui.plot.FigurePanel;
import org.arraymend.ui.plot.Keys;
import org.arraymend.ui.plot.PlotChart;
import org.arraymend.ui.session.Scene;
import org.arraymend.ui.session.StudySession;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Chooses a mask from a menu, and lets its corners and lines be dragged on the cut plot. */
final class MaskTool {
  private static final String HINT =
      "Drag a corner or a line, or right-click. [ and ] choose a corner for the arrow keys.";

  /** How near the pointer must be to take hold, in pixels. */
  private static final int REACH = 7;

  private static final int HANDLE = 7;
  private static final double KEY_STEP = 0.5;

  /** The level of a new mask where the healthy array has no sidelobe to go by, in dB. */
  private static final double FIRST_LEVEL_DB = -20;

  private final ViewFrame frame;
  private final FigurePanel<PlotChart> panel;
  private final PlotChart chart;
  private boolean editing;
  private Optional<MaskSketch> sketch = Optional.empty();
  private List<Corner> corners = List.of();
  private double zeroDb;
  private Optional<Function<Point, MaskSketch>> held = Optional.empty();
  private Optional<MaskSketch> preview = Optional.empty();
  private Optional<Corner> chosen = Optional.empty();

  MaskTool(ViewFrame frame, FigurePanel<PlotChart> panel) {
    this.frame = frame;
    this.panel = panel;
    chart = panel.figure();
    panel.addMenu("Mask", this::menu);
    panel.offer(this::actionsAt);
    panel.keys().intercept(this::key);
    Control surface = chart.surface();
    surface.addListener(SWT.MouseDown, this::press);
    surface.addListener(SWT.MouseMove, this::move);
    surface.addListener(SWT.MouseUp, event -> release());
    surface.addListener(SWT.Paint, event -> paint(event.gc));
  }

  /** {@code maskZeroDb} is the level of the plot at which the mask's own 0 dB is drawn. */
  void show(Optional<MaskSketch> next, double maskZeroDb) {
    zeroDb = maskZeroDb;
    take(next);
  }

  private void take(Optional<MaskSketch> next) {
    sketch = next;
    corners = next.map(MaskSketch::corners).orElse(List.of());
    chosen =
        chosen.flatMap(
            old ->
                corners.stream()
                    .filter(
                        corner -> corner.row() == old.row() && corner.isLower() == old.isLower())
                    .min(
                        Comparator.comparingDouble(
                            corner -> Math.abs(corner.angleDeg() - old.angleDeg()))));
    panel.hint(isActive() ? Optional.of(HINT) : Optional.empty());
    chart.surface().redraw();
  }

  private boolean isActive() {
    return editing && sketch.isPresent();
  }

  private List<Action> menu() {
    Optional<StudySession> session = frame.session().filter(open -> open.task().isPresent());
    Optional<MaskSpec> current = session.flatMap(open -> open.maskEdits().current());
    List<Action> actions = new ArrayList<>();
    Action draw = Actions.of(current.isPresent() ? "Draw a New Mask" : "Draw a Mask", this::draw);
    draw.setEnabled(session.flatMap(StudySession::scene).isPresent());
    Action edit = PatternMenus.checked("Drag Its Corners", isActive(), () -> edit(!editing));
    edit.setEnabled(sketch.isPresent());
    actions.addAll(List.of(draw, edit));
    for (MaskPreset preset : MaskPreset.VALUES) {
      if (preset != MaskPreset.NONE && session.isPresent()) {
        boolean on = current.filter(spec -> spec.getPreset() == preset).isPresent();
        actions.add(
            PatternMenus.checked(
                nameOf(preset), on, () -> session.get().maskEdits().setPreset(preset)));
      }
    }
    Action remove = Actions.of("Remove the Mask", () -> session.orElseThrow().maskEdits().remove());
    remove.setEnabled(current.isPresent());
    actions.add(remove);
    return actions;
  }

  private static String nameOf(MaskPreset preset) {
    return switch (preset) {
      case ITU_S465 -> "ITU-R S.465";
      case ITU_S580 -> "ITU-R S.580";
      case FCC_25209 -> "FCC 25.209";
      case HEALTHY -> "The Healthy Pattern";
      case NONE -> "None";
    };
  }

  /** Starts from the healthy sidelobe level, outside the main-lobe region that is shown. */
  private void draw() {
    StudySession session = frame.session().orElseThrow();
    Scene scene = session.scene().orElseThrow();
    double level =
        scene
            .result()
            .map(result -> result.healthy().figures().sllDb().orElse(FIRST_LEVEL_DB))
            .orElse(FIRST_LEVEL_DB);
    panel.attempt(
        () -> session.maskEdits().setRows("Draw a Mask", MaskSketch.flat(scene.problem(), level)));
    edit(true);
  }

  private void edit(boolean on) {
    editing = on;
    take(sketch);
    chart.surface().forceFocus();
  }

  private List<Action> actionsAt(int x, int y) {
    if (!isActive()) {
      return List.of();
    }
    MaskSketch now = sketch.orElseThrow();
    Optional<Corner> corner = cornerAt(new Point(x, y));
    if (corner.isPresent()) {
      return List.of(
          Actions.of("Remove This Corner", () -> commit(() -> now.without(corner.get()))));
    }
    double angle = chart.xAt(x);
    double level = levelAt(y);
    Action lower =
        Actions.of("Add a Lower Limit Here", () -> commit(() -> now.withLowerLimit(angle, level)));
    lower.setEnabled(!now.table().inDbi());
    return List.of(
        Actions.of("Add a Corner Here", () -> commit(() -> now.withCorner(angle, level))), lower);
  }

  private void press(Event event) {
    if (isActive() && event.button == 1 && (event.stateMask & SWT.MOD1) == 0) {
      var start = new Point(event.x, event.y);
      chosen = cornerAt(start);
      held = chosen.map(corner -> gripOn(corner, start)).or(() -> gripOnLine(start));
      held.ifPresent(grip -> Drag.claim(event));
      chart.surface().redraw();
    }
  }

  private Function<Point, MaskSketch> gripOn(Corner corner, Point start) {
    MaskSketch from = sketch.orElseThrow();
    return to ->
        from.moved(
            corner,
            corner.angleDeg() + (chart.xAt(to.x) - chart.xAt(start.x)),
            corner.levelDb() + chart.yAt(to.y) - chart.yAt(start.y));
  }

  private Optional<Function<Point, MaskSketch>> gripOnLine(Point start) {
    MaskSketch from = sketch.orElseThrow();
    double angle = chart.xAt(start.x);
    for (boolean lower : new boolean[] {false, true}) {
      OptionalDouble limit = from.limitAt(angle, lower);
      if (limit.isPresent()
          && Math.abs(chart.pixelOf(angle, limit.getAsDouble() + zeroDb).y - start.y) <= REACH) {
        return Optional.of(to -> from.raised(angle, lower, chart.yAt(to.y) - chart.yAt(start.y)));
      }
    }
    return Optional.empty();
  }

  private void move(Event event) {
    held.ifPresent(
        grip -> {
          panel.attempt(() -> preview = Optional.of(grip.apply(new Point(event.x, event.y))));
          chart.surface().redraw();
        });
  }

  private void release() {
    Optional<MaskSketch> dragged = preview;
    held = Optional.empty();
    preview = Optional.empty();
    dragged.ifPresent(next -> commit(() -> next));
  }

  private boolean key(Event key) {
    if (!isActive() || corners.isEmpty()) {
      return false;
    }
    MaskSketch now = sketch.orElseThrow();
    Point step = Keys.arrowOf(key);
    if (key.character == '[' || key.character == ']') {
      int place = chosen.map(corners::indexOf).orElse(key.character == ']' ? -1 : 0);
      chosen =
          Optional.of(
              corners.get(Math.floorMod(place + (key.character == ']' ? 1 : -1), corners.size())));
    } else if (chosen.isEmpty()) {
      return false;
    } else if (key.keyCode == SWT.ESC) {
      chosen = Optional.empty();
    } else if (key.keyCode == SWT.DEL) {
      commit(() -> now.without(chosen.orElseThrow()));
    } else if ((step.x != 0 || step.y != 0) && (key.stateMask & SWT.MOD1) == 0) {
      Corner corner = chosen.get();
      commit(
          () ->
              now.moved(
                  corner,
                  corner.angleDeg() + KEY_STEP * step.x,
                  corner.levelDb() - KEY_STEP * step.y));
    } else {
      return false;
    }
    chart.surface().redraw();
    return true;
  }

  private void commit(Supplier<MaskSketch> change) {
    panel.attempt(
        () -> {
          MaskSketch next = change.get();
          if (!next.table()
              .rows()
              .equals(sketch.map(now -> now.table().rows()).orElse(List.of()))) {
            take(Optional.of(next));
            frame
                .session()
                .ifPresent(open -> open.maskEdits().setRows("Change the Mask", next.table()));
          }
        });
    chart.surface().redraw();
  }

  private Optional<Corner> cornerAt(Point at) {
    ToDoubleFunction<Corner> distance =
        corner -> Math.hypot(pixelOf(corner).x - at.x, pixelOf(corner).y - at.y);
    return corners.stream()
        .filter(corner -> distance.applyAsDouble(corner) <= REACH)
        .min(Comparator.comparingDouble(distance));
  }

  private Point pixelOf(Corner corner) {
    return chart.pixelOf(corner.angleDeg(), corner.levelDb() + zeroDb);
  }

  private double levelAt(int y) {
    return chart.yAt(y) - zeroDb;
  }

  private void paint(GC gc) {
    if (!isActive()) {
      return;
    }
    preview.ifPresent(next -> paintLines(gc, next));
    for (Corner corner : preview.map(MaskSketch::corners).orElse(corners)) {
      Point at = pixelOf(corner);
      gc.setBackground(chosen.equals(Optional.of(corner)) ? Palette.INK : Palette.PAPER);
      gc.setForeground(Palette.INK);
      gc.fillRectangle(at.x - HANDLE / 2, at.y - HANDLE / 2, HANDLE, HANDLE);
      gc.drawRectangle(at.x - HANDLE / 2, at.y - HANDLE / 2, HANDLE - 1, HANDLE - 1);
    }
  }

  private void paintLines(GC gc, MaskSketch shown) {
    double[] angles =
        IntStream.range(0, chart.surface().getSize().x).mapToDouble(chart::xAt).toArray();
    for (boolean lower : new boolean[] {false, true}) {
      double[] levels =
          Arrays.stream(angles)
              .map(angle -> shown.limitAt(angle, lower).orElse(Double.NaN) + zeroDb)
              .toArray();
      chart.paintOver(
          gc, new Series("", new Pen(Ink.BLACK, 2, Pen.Dashes.DASHED), Mark.GUIDE, angles, levels));
    }
  }
}
