package org.arraymend.ui.plot;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Font;

/** Shared sizes of the dialog font. */
public final class Fonts {
  private Fonts() {}

  /** For ticks, legends and hints. */
  public static Font small() {
    return larger(-1);
  }

  /** For a verdict. */
  public static Font smallBold() {
    small();
    return JFaceResources.getFontRegistry().getBold(Fonts.class.getName() + -1);
  }

  /** Larger by some points. */
  public static Font larger(int points) {
    FontRegistry registry = JFaceResources.getFontRegistry();
    String key = Fonts.class.getName() + points;
    if (!registry.hasValueFor(key)) {
      FontDescriptor dialog = JFaceResources.getDialogFontDescriptor();
      registry.put(key, dialog.increaseHeight(points).getFontData());
    }
    return registry.get(key);
  }
}
