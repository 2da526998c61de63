package org.meantime.workbench.tests;

import java.io.File;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;

/** Pictures of the window, which go to target/screenshots. */
final class Screenshots {
  private Screenshots() {}

  static File take(Shell shell, String name) {
    Rectangle window = shell.getBounds();
    // Without a window manager, the bounds allow for a frame that is not there.
    Image image = new Image(shell.getDisplay(), window.width - 6, window.height - 29);
    GC screen = new GC(shell.getDisplay());
    screen.copyArea(image, window.x, window.y);
    ImageLoader png = new ImageLoader();
    png.data = new ImageData[] {image.getImageData()};
    File file = User.HOME.resolveSibling("screenshots").resolve(name + ".png").toFile();
    file.getParentFile().mkdirs();
    png.save(file.getPath(), SWT.IMAGE_PNG);
    screen.dispose();
    image.dispose();
    return file;
  }
}
