package org.arraymend.study.array;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.array.Grid;
import org.arraymend.core.array.Layout;
import org.arraymend.model.support.NumberList;

/**
 * An array divided into rows, columns or subarrays.
 *
 * @param noun what one part is called
 * @param count how many parts there are
 * @param size how many elements there are
 * @param partOf from an element's index to its part's, both from 0
 */
public record Grouping(String noun, int count, int size, IntUnaryOperator partOf) {
  public static Grouping rows(Layout layout) {
    Grid grid = latticeOf(layout);
    return new Grouping("row", grid.rows(), layout.size(), grid::rowOf);
  }

  public static Grouping columns(Layout layout) {
    Grid grid = latticeOf(layout);
    return new Grouping("column", grid.columns(), layout.size(), grid::columnOf);
  }

  /** Blocks such as "4x2", or runs of consecutive elements such as "8". */
  public static Grouping subarrays(Layout layout, String shape) {
    require(
        shape.matches("\\s*[1-9]\\d{0,5}\\s*([xX×]\\s*[1-9]\\d{0,5}\\s*)?"),
        "Write a subarray's size like 4x2 (columns by rows) or 8 (elements), not '%s'.",
        shape);
    String[] sides = shape.split("[xX×]");
    int wide = Integer.parseInt(sides[0].strip());
    if (sides.length == 1) {
      require(
          layout.size() % wide == 0,
          "Subarrays of %d do not divide the array's %d elements.",
          wide,
          layout.size());
      return new Grouping("subarray", layout.size() / wide, layout.size(), n -> n / wide);
    }
    int high = Integer.parseInt(sides[1].strip());
    Grid grid = gridOf(layout);
    require(
        grid.columns() % wide == 0 && grid.rows() % high == 0,
        "Subarrays of %dx%d do not divide the array's %d columns and %d rows.",
        wide,
        high,
        grid.columns(),
        grid.rows());
    int across = grid.columns() / wide;
    return new Grouping(
        "subarray",
        across * (grid.rows() / high),
        layout.size(),
        n -> grid.rowOf(n) / high * across + grid.columnOf(n) / wide);
  }

  /** Subarrays of any shape, each given by its elements' indices. */
  public static Grouping listed(List<List<Integer>> subarrays, int size) {
    int[] partOf = new int[size];
    Arrays.fill(partOf, -1);
    for (int k = 0; k < subarrays.size(); k++) {
      for (int n : subarrays.get(k)) {
        partOf[n] = k;
      }
    }
    int loose = IntStream.range(0, size).filter(n -> partOf[n] < 0).findFirst().orElse(-1);
    require(loose < 0, "Element %d is in no subarray.", loose + 1);
    return new Grouping("subarray", subarrays.size(), size, n -> partOf[n]);
  }

  /** The parts that a list like 1-3,5 names. */
  public BitSet parse(String list) {
    return NumberList.parse(list, noun, count);
  }

  /** The numbers of the elements in these parts. */
  public BitSet elementsOf(BitSet parts) {
    var elements = new BitSet();
    for (int n = 0; n < size; n++) {
      elements.set(n + 1, parts.get(partOf.applyAsInt(n) + 1));
    }
    return elements;
  }

  /** The indices of each part's elements, from 0. */
  public List<List<Integer>> members() {
    List<List<Integer>> members =
        Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
    IntStream.range(0, size).forEach(n -> members.get(partOf.applyAsInt(n)).add(n));
    return members;
  }

  /** The parts that hold any of these elements. */
  public BitSet partsOf(BitSet elements) {
    return NumberList.of(elements.stream().map(n -> partOf.applyAsInt(n - 1) + 1).toArray());
  }

  /** A line is one row, and whoever names it hardly means to lose every element. */
  private static Grid latticeOf(Layout layout) {
    Grid grid = gridOf(layout);
    require(grid.rows() > 1, "A line has no rows and columns: name its elements instead.");
    return grid;
  }

  private static Grid gridOf(Layout layout) {
    return layout
        .grid()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "This array has no rows and columns: name its elements instead."));
  }
}
