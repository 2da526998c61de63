package org.meantime.workbench.internal;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** The icons, which are SVG and so are sharp at any density. They live as long as the display. */
public final class Icons {
  private Icons() {}

  public static Image get(String name) {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = uri(name);
    if (registry.getDescriptor(key) == null) {
      registry.put(
          key,
          ImageDescriptor.createFromURL(
              FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg")));
    }
    return registry.get(key);
  }

  static String uri(String name) {
    return "platform:/plugin/org.meantime.workbench/icons/" + name + ".svg";
  }
}
