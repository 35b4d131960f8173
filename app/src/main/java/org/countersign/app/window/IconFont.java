package org.countersign.app.window;

import java.net.MalformedURLException;
import java.net.URL;
import org.kordamp.ikonli.feather.FeatherIkonHandler;

/**
 * The packages' handler of icons. JavaFX copies a font that is inside a jar to the temporary folder, and draws
 * empty boxes where that is read-only. So the Linux launcher names a copy that lies beside the jar.
 */
public final class IconFont extends FeatherIkonHandler {
    @Override
    public URL getFontResource() {
        String file = System.getProperty("countersign.iconFont");
        // JavaFX does not decode a file's URL, so it is not encoded, and then "#" would cut it short.
        if (file == null || file.contains("#")) {
            return super.getFontResource();
        }
        try {
            return new URL("file", "", file);
        } catch (MalformedURLException e) {
            throw new IllegalStateException(e);
        }
    }
}
