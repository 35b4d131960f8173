package org.countersign.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.countersign.app.core.ChainWords;
import org.countersign.app.core.DeviceChoice;
import org.countersign.app.core.Launch;
import org.countersign.app.window.session.Navigator;
import org.countersign.chains.Chain;
import org.countersign.chains.text.Json;
import org.countersign.ledger.Timing;

/** Visits the window's pages on the demo device, so that the packager learns which classes they load. It is not shipped. */
public final class Tour {
    private static final int LONG_REVIEW_ROWS = 60;
    private static final long STAY_MILLIS = 600;

    private Tour() {}

    /** Takes a data folder, and a Solar transfer to make a long one of. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Backend backend = new Backend(
                new Launch(DeviceChoice.DEMO, Path.of(arguments[0]), null), UnaryOperator.identity(), Timing.REAL);
        CompletableFuture<Navigator> shown = new CompletableFuture<>();
        Platform.startup(() -> {
            Stage stage = new Stage();
            MainWindow window = new MainWindow(backend, new FxDesktop(stage, url -> {}), device -> {});
            window.show(stage, backend, () -> shown.complete(window.services().navigator()));
        });
        Navigator navigator = shown.orTimeout(1, TimeUnit.MINUTES).join();
        for (Navigator.Section section : Navigator.Section.values()) {
            visit(() -> navigator.show(section));
        }
        for (Chain chain : backend.workspace.chains().all()) {
            ChainWords words = ChainWords.of(chain);
            visit(() -> navigator.open(
                    words::example, chain.id(), words.exampleNetwork().orElse(null)));
        }
        byte[] longOne = lengthened(Path.of(arguments[1]));
        visit(() -> navigator.open(() -> longOne, null, null));
        System.exit(0);
    }

    private static void visit(Runnable page) throws InterruptedException {
        CompletableFuture.runAsync(page, Platform::runLater).join();
        Thread.sleep(STAY_MILLIS);
    }

    private static byte[] lengthened(Path example) throws IOException {
        JsonNode transfer = Json.parse(Files.readString(example));
        ArrayNode payments = (ArrayNode) transfer.at("/asset/transfers");
        while (payments.size() < LONG_REVIEW_ROWS) {
            payments.add(payments.get(0));
        }
        return Json.compact(transfer).getBytes(UTF_8);
    }
}
