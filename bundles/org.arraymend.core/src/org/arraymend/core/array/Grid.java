package org.arraymend.core.array;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Frame.Form;

/** Rows and columns of a layout, counted from 0 along its frame's second and first axes. */
public final class Grid {
  private static final double SAME_ROW = 0.02;

  private final int columns;
  private final int[] place;

  private Grid(int columns, int[] place) {
    this.columns = columns;
    this.place = place;
  }

  static Optional<Grid> of(Layout layout) {
    Frame frame = layout.frame();
    List<List<Integer>> rows = rowsOf(layout);
    int columns = rows.getFirst().size();
    if (frame.form() == Form.VOLUME || columns < 2 || layout.isRing()) {
      return Optional.empty();
    }
    int[] place = new int[layout.size()];
    int next = 0;
    for (List<Integer> row : rows) {
      if (row.size() != columns) {
        return Optional.empty();
      }
      row.sort(along(layout, frame.first()));
      for (int element : row) {
        place[element] = next++;
      }
    }
    return Optional.of(new Grid(columns, place));
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return place.length / columns;
  }

  public int columnOf(int index) {
    return place[index] % columns;
  }

  public int rowOf(int index) {
    return place[index] / columns;
  }

  private static List<List<Integer>> rowsOf(Layout layout) {
    Vector3 axis = layout.frame().second();
    boolean oneRow = layout.frame().form() == Form.LINE;
    List<List<Integer>> rows = new ArrayList<>();
    double start = 0;
    for (int element :
        IntStream.range(0, layout.size()).boxed().sorted(along(layout, axis)).toList()) {
      double height = layout.positions().get(element).dot(axis);
      if (rows.isEmpty() || (!oneRow && height - start > SAME_ROW)) {
        rows.add(new ArrayList<>());
        start = height;
      }
      rows.getLast().add(element);
    }
    return rows;
  }

  private static Comparator<Integer> along(Layout layout, Vector3 axis) {
    return Comparator.comparingDouble(n -> layout.positions().get(n).dot(axis));
  }
}
