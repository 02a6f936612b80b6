package org.arraymend.ui.common;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** The icons that code uses. Each is an SVG file of the same name. */
public enum Icon {
  LOGO,
  STUDY,
  PROJECT,
  NEW,
  RUN,
  ADD,
  HELP,
  MORE,

  NULL,
  FIT,
  PICTURE,
  TABLE,
  EXPORT;

  public ImageDescriptor descriptor() {
    String path = "icons/" + name().toLowerCase(Locale.ROOT) + ".svg";
    return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(Icon.class).getEntry(path));
  }

  /** Shared: do not dispose it. */
  public Image image() {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = Icon.class.getName() + name();
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor());
    }
    return registry.get(key);
  }
}
