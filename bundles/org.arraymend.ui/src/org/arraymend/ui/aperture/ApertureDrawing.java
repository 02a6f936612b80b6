package org.arraymend.ui.aperture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Fault;
import org.arraymend.report.FaultText;
import org.arraymend.report.Numbers;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Ui;
import org.arraymend.ui.plot.Drawing;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/**
 * The elements at their true positions, coloured by their weights. A dead one is a cross, and one
 * with another fault a framed diamond. A line also gets a bar for each weight.
 */
public final class ApertureDrawing extends Drawing {
  private static final int MARGIN = 8;
  private static final int LARGEST = 44;

  /** Under this many pixels a square looks like a disc, and is much quicker to draw. */
  private static final int SMALLEST_DISC = 9;

  private Optional<Content> content = Optional.empty();
  private Consumer<BitSet> picked = numbers -> {};
  private final ElementCursor cursor = new ElementCursor();
  private List<double[]> outlines = List.of();
  private int hovered = -1;

  /** The pixel on which a line's elements stand. */
  private int foot;

  /**
   * What is drawn.
   *
   * @param face the positions
   * @param faults by the index of their element
   * @param weights empty while the study gives none
   * @param caption whose weights they are
   * @param byPhase whether the colour is the phase, and not the amplitude
   * @param subarrays the indices of the elements of each one that is outlined
   * @param numbered whether a lattice's rows and columns are numbered
   */
  public record Content(
      Face face,
      Map<Integer, Fault> faults,
      Optional<Weights> weights,
      String caption,
      boolean byPhase,
      List<List<Integer>> subarrays,
      boolean numbered) {}

  public ApertureDrawing(Composite parent) {
    super(parent);
    drag().onClick(event -> numberAt(event.x, event.y).ifPresent(n -> pick(n)));
    drag().onBox(this::pickWithin);
    control().addListener(SWT.MouseMove, event -> hover(numberAt(event.x, event.y).orElse(0) - 1));
    control().addListener(SWT.MouseExit, event -> hover(-1));
    control().addListener(SWT.MouseDown, event -> control().setFocus());
    control()
        .addListener(SWT.KeyDown, event -> content.ifPresent(shown -> press(shown.face(), event)));
    control()
        .addListener(
            SWT.Traverse,
            event -> event.doit = event.keyCode == SWT.TAB || (event.stateMask & SWT.MOD1) != 0);
    control()
        .addListener(
            SWT.FocusOut,
            event -> {
              cursor.hide();
              control().redraw();
            });
  }

  /** Hears the numbers, from 1, of elements that are clicked or dragged over. */
  public void onPick(Consumer<BitSet> listener) {
    picked = listener;
  }

  public void show(Optional<Content> next) {
    if (!next.map(Content::face).equals(content.map(Content::face))) {
      hovered = -1;
      cursor.keepWithin(next.map(shown -> shown.face().size()).orElse(0));
    }
    if (!next.equals(content)) {
      if (!next.map(c -> List.of(c.face(), c.subarrays()))
          .equals(content.map(c -> List.of(c.face(), c.subarrays())))) {
        outlines =
            next.map(
                    c ->
                        c.subarrays().stream()
                            .map(members -> Outline.around(c.face(), members))
                            .toList())
                .orElse(List.of());
      }
      content = next;
      control().redraw();
    }
  }

  /** Where the element of this number, from 1, was last drawn. */
  public Point pixelOf(int number) {
    return centre(content.orElseThrow().face(), number - 1);
  }

  /** The number, from 1, of the element under a pixel. */
  private Optional<Integer> numberAt(int x, int y) {
    return content
        .map(Content::face)
        .map(
            face ->
                1
                    + face.nearest(
                        planeX(x),
                        face.isLine() ? 0 : planeY(y),
                        Math.max(0.7 * face.pitch(), 4 / scale())))
        .filter(number -> number > 0);
  }

  @Override
  public String readOut(int x, int y) {
    return numberAt(x, y).map(number -> describe(content.orElseThrow(), number - 1)).orElse("");
  }

  @Override
  public List<List<Object>> table() {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("element", "x", "y", "z", "amplitude", "phase_deg", "fault"));
    for (int n = 0; n < content.map(c -> c.face().size()).orElse(0); n++) {
      Content shown = content.orElseThrow();
      Vector3 p = shown.face().layout().positions().get(n);
      Optional<Complex> weight = weightOf(shown, n);
      rows.add(
          List.of(
              n + 1,
              p.x(),
              p.y(),
              p.z(),
              weight.map(Complex::abs).orElse(Double.NaN),
              weight.map(Complex::phaseDeg).orElse(Double.NaN),
              faultOf(shown, n).map(FaultText::state).orElse("")));
    }
    return rows;
  }

  @Override
  protected void paint(GC gc, Point size) {
    if (content.isEmpty()) {
      return;
    }
    Content shown = content.get();
    Face face = shown.face();
    int line = gc.getFontMetrics().getHeight();
    int floor = size.y - colorBarHeight(gc);
    double[] box = face.bounds();
    var rulers = new Rulers(gc, face, shown.numbered());
    Rectangle area = rulers.inside(new Rectangle(MARGIN, 2, size.x - 2 * MARGIN, floor - 2));
    foot = area.y + area.height - line - 6;
    frame(area, box[0], box[1], box[2], box[3]);
    int diameter = diameter(face);
    Rectangle visible = gc.getClipping();
    gc.setClipping(visible.intersection(area));
    paintOutlines(gc, face, diameter);
    for (int n = 0; n < face.size(); n++) {
      Point at = centre(face, n);
      if (at.x + diameter >= visible.x && at.x - diameter <= visible.x + visible.width) {
        if (face.isLine()) {
          paintBar(gc, shown, n, at, diameter);
        }
        if (at.y + diameter >= visible.y && at.y - diameter <= visible.y + visible.height) {
          paintElement(gc, shown, n, at, diameter);
        }
      }
    }
    if (face.isLine()) {
      paintNumbers(gc, face, diameter, line);
    }
    paintCursor(gc, face, diameter);
    gc.setClipping(visible);
    rulers.paint(area, this::pixelX, this::pixelY, scale());
    if (hovered >= 0) {
      Rectangle ring = ringOf(face, hovered);
      gc.setForeground(Palette.INK);
      gc.drawOval(ring.x + 2, ring.y + 2, ring.width - 5, ring.height - 5);
    }
    String caption = shown.caption() + (shown.byPhase() ? " phase:  -180°" : " amplitude:  0");
    drawColorBar(
        gc,
        size,
        shown.byPhase() ? Palette::cyclic : Palette::rising,
        caption,
        shown.byPhase() ? "180°" : "1");
  }

  private void paintOutlines(GC gc, Face face, int diameter) {
    gc.setForeground(Palette.MUTED);
    for (double[] outline : outlines) {
      int[] pixels = new int[outline.length];
      for (int k = 0; k < outline.length; k += 2) {
        pixels[k] = pixelX(outline[k]);
        double up = outline[k + 1] / (Outline.REACH * face.pitch());
        pixels[k + 1] =
            face.isLine()
                ? centre(face, 0).y - (int) Math.round(up * (diameter / 2.0 + 3))
                : pixelY(outline[k + 1]);
      }
      gc.drawPolygon(pixels);
    }
  }

  private void paintCursor(GC gc, Face face, int diameter) {
    cursor
        .corners()
        .ifPresent(
            corners -> {
              Point from = centre(face, corners.getFirst());
              Point to = centre(face, corners.getLast());
              int reach = diameter / 2 + 3;
              gc.setForeground(Palette.CORRECTED);
              gc.setLineWidth(2);
              gc.drawRectangle(
                  Math.min(from.x, to.x) - reach,
                  Math.min(from.y, to.y) - reach,
                  Math.abs(to.x - from.x) + 2 * reach,
                  Math.abs(to.y - from.y) + 2 * reach);
              gc.setLineWidth(1);
            });
  }

  private void press(Face face, Event key) {
    if (key.character == ' ' || key.character == SWT.CR) {
      cursor.numbers(face).ifPresent(picked);
    } else if (cursor.move(face, key)) {
      // As if the pointer were there, so that the element is read out.
      var pointer = new Event();
      Point at = centre(face, cursor.corners().orElseThrow().getLast());
      pointer.x = at.x;
      pointer.y = at.y;
      control().notifyListeners(SWT.MouseMove, pointer);
      control().redraw();
    }
  }

  private void paintElement(GC gc, Content shown, int index, Point at, int diameter) {
    int half = diameter / 2;
    Optional<Fault> fault = faultOf(shown, index);
    gc.setBackground(colorOf(shown, index));
    if (fault.isEmpty() && diameter < SMALLEST_DISC) {
      gc.fillRectangle(at.x - half, at.y - half, diameter, diameter);
    } else if (fault.isEmpty()) {
      gc.fillOval(at.x - half, at.y - half, diameter, diameter);
      if (Palette.DARK) {
        // A weak element is as dark as the paper.
        gc.setForeground(Palette.HEALTHY);
        gc.drawOval(at.x - half, at.y - half, diameter - 1, diameter - 1);
      }
    } else {
      int arm = Math.max(3, half * 4 / 5);
      gc.setForeground(Palette.DAMAGED);
      gc.setLineWidth(Math.max(2, diameter / 8));
      if (fault.get().kind() == Fault.Kind.DEAD) {
        gc.drawLine(at.x - arm, at.y - arm, at.x + arm, at.y + arm);
        gc.drawLine(at.x - arm, at.y + arm, at.x + arm, at.y - arm);
      } else {
        arm = Math.max(4, half);
        int[] diamond = {at.x - arm, at.y, at.x, at.y - arm, at.x + arm, at.y, at.x, at.y + arm};
        gc.fillPolygon(diamond);
        gc.drawPolygon(diamond);
      }
      gc.setLineWidth(1);
    }
  }

  private void paintBar(GC gc, Content shown, int index, Point at, int diameter) {
    int base = at.y - diameter / 2 - 6;
    int height =
        (int) Math.round((base - MARGIN) * weightOf(shown, index).map(Complex::abs).orElse(0.0));
    int width = Math.max(1, diameter * 3 / 5);
    gc.setBackground(colorOf(shown, index));
    gc.fillRectangle(at.x - width / 2, base - height, width, height);
  }

  private void paintNumbers(GC gc, Face face, int diameter, int line) {
    int step =
        (int)
            Math.max(
                1,
                Rulers.roundStep(
                    gc.stringExtent(face.size() + "0").x * 1.2 / (face.pitch() * scale())));
    gc.setForeground(Palette.MUTED);
    for (int number = step; number <= face.size(); number += step) {
      Point at = pixelOf(number);
      drawCentred(gc, String.valueOf(number), at.x, at.y + diameter / 2 + line / 2 + 4);
    }
  }

  /** A line keeps to the foot of the canvas, under its bars. */
  private Point centre(Face face, int index) {
    int y = face.isLine() ? foot - diameter(face) / 2 : pixelY(face.y(index));
    return new Point(pixelX(face.x(index)), y);
  }

  private int diameter(Face face) {
    return (int) Math.clamp(0.86 * face.pitch() * scale(), 2, LARGEST);
  }

  private Rectangle ringOf(Face face, int index) {
    Point at = centre(face, index);
    int size = diameter(face) + 10;
    return new Rectangle(at.x - size / 2, at.y - size / 2, size, size);
  }

  private void hover(int index) {
    if (index != hovered) {
      for (int changed : new int[] {hovered, index}) {
        if (changed >= 0) {
          Rectangle ring = ringOf(content.orElseThrow().face(), changed);
          control().redraw(ring.x, ring.y, ring.width, ring.height, false);
        }
      }
      hovered = index;
    }
  }

  private void pick(int number) {
    var numbers = new BitSet();
    numbers.set(number);
    picked.accept(numbers);
  }

  private void pickWithin(Rectangle area) {
    content
        .map(
            c ->
                c.face()
                    .within(
                        planeX(area.x),
                        planeY(area.y + area.height),
                        planeX(area.x + area.width),
                        planeY(area.y)))
        .filter(numbers -> !numbers.isEmpty())
        .ifPresent(picked);
  }

  private static Color colorOf(Content shown, int index) {
    return weightOf(shown, index)
        .filter(weight -> !shown.byPhase() || weight.abs() > 0)
        .map(
            w ->
                new Color(
                    shown.byPhase()
                        ? Palette.cyclic(w.phaseDeg() / 360 + 0.5)
                        : Palette.rising(w.abs())))
        .orElse(Palette.HEALTHY);
  }

  private static String describe(Content shown, int index) {
    Vector3 p = shown.face().layout().positions().get(index);
    Optional<Fault> fault = faultOf(shown, index);
    String weight =
        weightOf(shown, index)
            .filter(w -> fault.filter(f -> f.kind() == Fault.Kind.DEAD).isEmpty())
            .map(w -> Numbers.fixed(w.abs(), 4) + " at " + Numbers.figure(w.phaseDeg()) + "°  ")
            .orElse("");
    return Ui.format(
        "Element %d%s:  %s%s(%s, %s, %s) λ",
        index + 1,
        placeOf(shown, index),
        weight,
        fault.map(f -> FaultText.state(f) + "  ").orElse(""),
        Numbers.figure(p.x()),
        Numbers.figure(p.y()),
        Numbers.figure(p.z()));
  }

  private static String placeOf(Content shown, int index) {
    String inLattice =
        shown
            .face()
            .lattice()
            .map(
                grid ->
                    ", row " + (grid.rowOf(index) + 1) + ", column " + (grid.columnOf(index) + 1))
            .orElse("");
    return inLattice
        + IntStream.range(0, shown.subarrays().size())
            .filter(k -> shown.subarrays().get(k).contains(index))
            .mapToObj(k -> ", subarray " + (k + 1))
            .collect(Collectors.joining());
  }

  private static Optional<Complex> weightOf(Content shown, int index) {
    return shown.weights().map(weights -> weights.get(index));
  }

  private static Optional<Fault> faultOf(Content shown, int index) {
    return Optional.ofNullable(shown.faults().get(index));
  }
}
