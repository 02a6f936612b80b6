package org.arraymend.ui.plot;

import java.util.List;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Control;

/** A drawing that can be zoomed, read and exported. */
public interface Figure {
  /** The whole drawing, for a layout. */
  Control control();

  /** Where the pointer acts. */
  Control surface();

  /** The values under a point of the surface; empty where there are none. */
  String readOut(int x, int y);

  void resetZoom();

  /** As it is on the screen. */
  ImageData picture();

  /** The numbers behind it: a header, then rows. */
  List<List<Object>> table();
}
