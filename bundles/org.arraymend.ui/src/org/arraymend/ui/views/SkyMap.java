package org.arraymend.ui.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Frame;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.session.Scene;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;

/**
 * One pattern over the front hemisphere, on a square grid of direction cosines from −1 to 1.
 *
 * @param scene what it belongs to
 * @param drive whose pattern it is
 * @param side the samples along each axis
 * @param levelsDb row by row from v = 1 down, relative to the steering direction; NaN past the
 *     horizon
 * @param floorDb the level that is drawn darkest
 */
record SkyMap(Scene scene, Scene.Drive drive, int side, double[] levelsDb, double floorDb) {
  private static final int SAMPLES_PER_LOBE = 5;

  static SkyMap of(Scene scene, Scene.Drive drive) {
    int side = 1 + 2 * (int) Math.clamp(SAMPLES_PER_LOBE * drive.layout().width(), 120, 400);
    var map = new SkyMap(scene, drive, side, new double[side * side], CutPlots.floorDb(scene) + 10);
    List<Vector3> visible = new ArrayList<>();
    Arrays.fill(map.levelsDb, Double.NaN);
    int[] places = new int[side * side];
    for (int k = 0; k < places.length; k++) {
      places[visible.size()] = k;
      map.directionAt(map.u(k), map.v(k)).ifPresent(visible::add);
    }
    double[] levels = drive.pattern().levelsDb(visible, scene.problem().steering());
    for (int k = 0; k < levels.length; k++) {
      map.levelsDb[places[k]] = levels[k];
    }
    return map;
  }

  Frame frame() {
    return scene.problem().array().layout().frame();
  }

  Optional<Vector3> directionAt(double u, double v) {
    double up = 1 - u * u - v * v;
    return up < 0 ? Optional.empty() : Optional.of(frame().toGlobal(u, v, Math.sqrt(up)));
  }

  double u(int sample) {
    return 2.0 * (sample % side) / (side - 1) - 1;
  }

  double v(int sample) {
    return 1 - 2.0 * (sample / side) / (side - 1);
  }

  ImageData pixels() {
    var data = new ImageData(side, side, 24, new PaletteData(0xff0000, 0xff00, 0xff));
    for (int k = 0; k < levelsDb.length; k++) {
      data.setPixel(
          k % side, k / side, data.palette.getPixel(Palette.rising(1 - levelsDb[k] / floorDb)));
    }
    return data;
  }
}
