package org.countersign.installer;

import com.sun.jna.Platform;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sqlite.util.OSInfo;

/**
 * Picks one system's native libraries out of the jars. They become files beside the application's jar, where macOS can
 * sign them and where nothing has to be unpacked to load them.
 *
 * @param jnaFolder the system as JNA and hid4java name it
 * @param sqliteFolder the system as sqlite-jdbc names it
 */
record NativeLibraries(String jnaFolder, String sqliteFolder) {
    private static final Pattern NATIVE = Pattern.compile(".*\\.(so|dll|dylib|jnilib|a)");

    static NativeLibraries ofThisSystem() {
        return new NativeLibraries(Platform.RESOURCE_PREFIX, OSInfo.getNativeLibFolderPathForCurrentOS());
    }

    static boolean isOne(String entry) {
        return NATIVE.matcher(entry).matches();
    }

    /** Empty for another system's library, and for hidapi's libusb variant, which is never loaded. */
    Optional<String> fileName(String entry) {
        String folder = entry.substring(0, Math.max(0, entry.lastIndexOf('/')));
        String name = entry.substring(entry.lastIndexOf('/') + 1);
        boolean wanted = folder.equals("org/sqlite/native/" + sqliteFolder)
                || folder.equals("com/sun/jna/" + jnaFolder)
                || (folder.equals(jnaFolder) && !name.contains("libusb"));
        // jpackage signs a .dylib but not a .jnilib, and JNA looks for both.
        return wanted ? Optional.of(name.replace(".jnilib", ".dylib")) : Optional.empty();
    }
}
