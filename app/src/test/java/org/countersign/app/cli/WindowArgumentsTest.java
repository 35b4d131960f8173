package org.countersign.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.app.core.DeviceChoice;
import org.countersign.app.core.Launch;
import org.countersign.app.core.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The arguments that desktops and browsers start Countersign with. */
class WindowArgumentsTest {
    private static final String LINK = "WEB+stellar:tx?xdr=AAAA%2B&msg=hi";

    private final List<Launch> launches = new ArrayList<>();

    @TempDir
    Path folder;

    private int start(String... arguments) {
        PrintWriter nowhere = new PrintWriter(new StringWriter());
        Stream<String> all = Stream.concat(Stream.of("--data-dir", folder.toString()), Stream.of(arguments));
        return new CommandLineApp(new Console(InputStream.nullInputStream(), nowhere, nowhere), launch -> {
                    launches.add(launch);
                    return 0;
                })
                .run(all.toArray(String[]::new));
    }

    @Test
    void takesNothingALinkAFileOrAFilesUri() throws IOException {
        Path file = Files.createFile(folder.resolve("a request.countersign"));
        start("--");
        start("--", LINK);
        start(file.toString());
        start("--", file.toUri().toString());
        assertThat(launches)
                .containsExactly(
                        new Launch(DeviceChoice.USB, folder, null),
                        new Launch(DeviceChoice.USB, folder, null, new Link(LINK)),
                        new Launch(DeviceChoice.USB, folder, file),
                        new Launch(DeviceChoice.USB, folder, file));
    }

    @Test
    void refusesALinkThatBringsOptionsAndAnyOtherAddress() {
        assertThat(List.of(
                        start("--", LINK, "--demo"), start("mailto:ana"), start("file:///%zz"), start("file:///a?b")))
                .containsOnly(2);
        assertThat(launches).isEmpty();
    }
}
