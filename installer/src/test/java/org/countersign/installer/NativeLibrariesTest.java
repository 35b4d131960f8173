package org.countersign.installer;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Native;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hid4java.jna.HidApi;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sqlite.JDBC;

/** Against the real jars, which hold every system's libraries. */
class NativeLibrariesTest {
    private static final int MACH_HEADER = 32;
    private static final int LC_VERSION_MIN_MACOSX = 0x24;
    private static final int LC_BUILD_VERSION = 0x32;

    private static Map<String, byte[]> chosenBy(NativeLibraries natives) throws IOException, URISyntaxException {
        Map<String, byte[]> chosen = new TreeMap<>();
        for (Class<?> library : List.of(Native.class, HidApi.class, JDBC.class)) {
            ApplicationJar.read(Path.of(library.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI()))
                    .forEach((entry, content) -> {
                        if (NativeLibraries.isOne(entry)) {
                            natives.fileName(entry).ifPresent(name -> chosen.put(name, content));
                        }
                    });
        }
        return chosen;
    }

    /** The least version of macOS that a Mach-O library was built for. */
    private static int leastSystem(byte[] library) {
        ByteBuffer bytes = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
        int at = MACH_HEADER;
        while (bytes.getInt(at) != LC_BUILD_VERSION && bytes.getInt(at) != LC_VERSION_MIN_MACOSX) {
            at += bytes.getInt(at + 4);
        }
        return bytes.getInt(at + (bytes.getInt(at) == LC_BUILD_VERSION ? 12 : 8));
    }

    @ParameterizedTest
    @CsvSource({
        "linux-x86-64, Linux/x86_64, libhidapi.so libjnidispatch.so libsqlitejdbc.so",
        "win32-x86-64, Windows/x86_64, hidapi.dll jnidispatch.dll sqlitejdbc.dll"
    })
    void takesOneSystemsLibrariesOutOfTheJars(String jna, String sqlite, String names)
            throws IOException, URISyntaxException {
        assertThat(chosenBy(new NativeLibraries(jna, sqlite))).containsOnlyKeys(names.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"darwin-aarch64, Mac/aarch64, true", "darwin-x86-64, Mac/x86_64, false"})
    void namesTheMacsSoThatTheyAreSignedAndStatesTheVersionThatTheyNeed(String jna, String sqlite, boolean appleSilicon)
            throws IOException, URISyntaxException {
        Map<String, byte[]> chosen = chosenBy(new NativeLibraries(jna, sqlite));
        assertThat(chosen).containsOnlyKeys("libhidapi.dylib", "libjnidispatch.dylib", "libsqlitejdbc.dylib");
        int needed = chosen.values().stream()
                .mapToInt(NativeLibrariesTest::leastSystem)
                .max()
                .orElseThrow();
        assertThat(MacPackage.leastSystem(appleSilicon)).isEqualTo((needed >> 16) + "." + ((needed >> 8) & 0xff));
    }
}
