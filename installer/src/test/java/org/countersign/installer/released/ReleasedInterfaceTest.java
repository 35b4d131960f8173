package org.countersign.installer.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program or script that was written for any release still works. */
class ReleasedInterfaceTest {
    private static final Path LISTS = Path.of(System.getProperty("countersign.root"), "config", "released");

    static List<Path> lists() throws IOException {
        try (Stream<Path> files = Files.list(LISTS)) {
            List<Path> lists = files.filter(file -> file.toString().endsWith(".txt"))
                    .sorted()
                    .toList();
            assertThat(lists).contains(LISTS.resolve("1.0.0.txt"));
            return lists;
        }
    }

    @ParameterizedTest
    @MethodSource("lists")
    void keepsEveryReleasedMemberCommandAndFlag(Path list) throws IOException {
        Promise promise = Promise.read(list);

        assertThat(promise.facts())
                .contains("org.countersign.chains.Chain: public interface", "countersign sign: --out takes a value");
        assertThat(promise.brokenBy(getClass().getClassLoader(), CommandFacts.ofCountersign()))
                .as("Changes that break %s. Undo them; the list is never edited", list.getFileName())
                .isEmpty();
    }

    @Test
    void promisesNothingOfTheWindowOrOfAChainsSubPackages() {
        assertThat(List.of(
                        "org.countersign.app.window.session.Services", "org.countersign.chains.solar.codec.Addresses"))
                .allMatch(RecordRelease::isWiring);
        assertThat(List.of("org.countersign.chains.solar.SolarChain", "org.countersign.chains.review.Row$Kind"))
                .noneMatch(RecordRelease::isWiring);
    }
}
