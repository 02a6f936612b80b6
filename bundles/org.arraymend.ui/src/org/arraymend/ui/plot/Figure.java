package org.arraymend.ui.plot;

import java.util.List;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** A drawing that can be zoomed, read and exported. */
public interface Figure {
  /** The whole drawing, for a layout. */
  Control control();

  /** Where the pointer acts. */
  Control surface();

  /** The values under a point of the surface; empty where there are none. */
  String readOut(int x, int y);

  /** Zooms in about a point of the surface, or out where the steps are negative. */
  void zoom(Point about, int steps);

  /** Moves the picture by so many pixels. */
  void pan(int dx, int dy);

  void resetZoom();

  /** As it is on the screen. */
  ImageData picture();

  /** The numbers behind it: a header, then rows. */
  List<List<Object>> table();
}
