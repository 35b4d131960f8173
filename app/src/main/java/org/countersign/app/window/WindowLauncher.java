package org.countersign.app.window;

import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.app.core.Launch;
import org.countersign.app.lock.WindowLock;
import org.countersign.app.window.session.Texts;

/** Opens the window, or says what this computer lacks for one. It touches no JavaFX class until it has looked. */
public final class WindowLauncher {
    private static final int CANNOT_OPEN = 2;
    /** The other window may itself be starting, on a slow computer. */
    private static final Duration PATIENCE = Duration.ofSeconds(45);

    private WindowLauncher() {}

    public static int open(Launch launch, PrintWriter err) {
        Texts texts = new Texts();
        boolean linux = System.getProperty("os.name").startsWith("Linux");
        if (linux && requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) {
            return explain(err, texts, texts.get("launch.noDisplay"));
        }
        try (WindowLock lock = new WindowLock(launch.dataFolder())) {
            WindowLock.Handover wanted = WindowLock.Handover.of(launch);
            return switch (lock.claim(wanted, PATIENCE)) {
                case OURS -> {
                    WindowSession.run(launch, lock);
                    yield 0;
                }
                case HANDED_OVER -> {
                    err.println(texts.get(wanted.content().isEmpty() ? "launch.alreadyOpen" : "launch.handedOver"));
                    yield 0;
                }
                case UNANSWERED -> {
                    err.println(texts.get("launch.unanswered"));
                    yield CANNOT_OPEN;
                }
            };
        } catch (CompletionException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            String reasons = Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                    .map(Throwable::toString)
                    .collect(Collectors.joining(" "));
            if (reasons.contains("DISPLAY")) {
                return explain(err, texts, texts.get("launch.badDisplay"));
            }
            return explain(
                    err,
                    texts,
                    linux && e.getClass() != NoClassDefFoundError.class
                            ? texts.get("launch.noGtk")
                            : texts.get("launch.noToolkit", e));
        }
    }

    private static int explain(PrintWriter err, Texts texts, String missing) {
        Path launcher = Path.of(System.getProperty("countersign.launcher", "countersign"));
        Path example = Optional.ofNullable(System.getProperty("countersign.examples"))
                .map(Path::of)
                .orElse(Path.of("docs", "examples"))
                .resolve("solar-transfer.json");
        Path here = Path.of("").toAbsolutePath();
        err.println(texts.get(
                "launch.instead",
                missing,
                (lacksExecuteBit(launcher) ? "sh " : "") + quoted(launcher),
                quoted(example.startsWith(here) ? here.relativize(example) : example)));
        return CANNOT_OPEN;
    }

    /** As on a FAT stick. */
    private static boolean lacksExecuteBit(Path launcher) {
        return Files.isRegularFile(launcher) && !Files.isExecutable(launcher);
    }

    private static String quoted(Path path) {
        String text = path.toString();
        return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
