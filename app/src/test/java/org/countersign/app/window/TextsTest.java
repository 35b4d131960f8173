package org.countersign.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.app.window.session.Texts;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Model;
import org.countersign.ledger.Version;
import org.junit.jupiter.api.Test;

class TextsTest {
    private static final Path ROOT = Path.of(System.getProperty("countersign.root"));
    private static final Pattern KEY = Pattern.compile("\"%?([a-z]+(?:\\.[a-zA-Z0-9-]+)*)\"");
    private static final Pattern BUILT_AT_RUN_TIME = Pattern.compile(
            "(section|encoding)\\..*|(send\\.fee|changes|state|tally|role|next)\\.[A-Z_]+(\\.help)?|review\\.severity\\..*|signed\\.title\\..*|status\\.[a-z-]+(\\.next)?|.*\\.one");

    private final Set<String> defined = new Texts().bundle().keySet();

    private static String sources(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
            StringBuilder all = new StringBuilder();
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                all.append(Files.readString(file));
            }
            return all.toString();
        }
    }

    @Test
    void everyKeyIsBothDefinedAndUsed() throws IOException {
        String sources = sources("app/src/main/java/org/countersign/app/window")
                + sources("ui-resources/src/main/resources/org/countersign/ui/views");
        Set<String> mentioned =
                KEY.matcher(sources).results().map(key -> key.group(1)).collect(Collectors.toSet());
        Set<String> groups = defined.stream().map(key -> key.split("\\.")[0]).collect(Collectors.toSet());

        assertThat(mentioned)
                .filteredOn(key -> key.contains(".") && groups.contains(key.split("\\.")[0]))
                .isSubsetOf(defined);
        assertThat(defined)
                .filteredOn(key -> !BUILT_AT_RUN_TIME.matcher(key).matches())
                .isSubsetOf(mentioned);
    }

    @Test
    void noViewHasWordsOfItsOwn() throws IOException {
        assertThat(sources("ui-resources/src/main/resources/org/countersign/ui/views"))
                .doesNotContainPattern(" (text|promptText|accessibleText|accessibleHelp)=\"[A-Za-z]");
    }

    @Test
    void everyDeviceStateHasAHeadline() {
        Version version = new Version(1, 0, 0);
        List<DeviceState> states = List.of(
                new DeviceState.Absent(),
                new DeviceState.Unavailable(""),
                new DeviceState.Several(List.of()),
                new DeviceState.NoPermission(),
                new DeviceState.InUse(),
                new DeviceState.Locked(),
                new DeviceState.Busy(),
                new DeviceState.NeedsSetup(),
                new DeviceState.AppTooOld(Model.FLEX, "", version, version),
                new DeviceState.Ready(Model.FLEX, "", version));
        states.forEach(state -> assertThat(defined)
                .contains(
                        "status." + state.explain().code(),
                        "status." + state.explain().code() + ".next"));
    }
}
