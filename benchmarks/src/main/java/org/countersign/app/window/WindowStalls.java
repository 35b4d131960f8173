package org.countersign.app.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.stage.Stage;
import org.countersign.app.core.ChainWords;
import org.countersign.app.core.DeviceChoice;
import org.countersign.app.core.Launch;
import org.countersign.app.core.Workspace;
import org.countersign.app.store.Store;
import org.countersign.app.window.session.Navigator;
import org.countersign.benchmarks.Samples;
import org.countersign.benchmarks.Stalls;
import org.countersign.chains.Chain;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.review.Review;
import org.countersign.chains.text.Input;
import org.countersign.ledger.Timing;

/** Works a freshly started window over a full store, and prints the longest wait for the UI thread in each step. */
public final class WindowStalls {
    private static final int HISTORY = 10_000;
    private static final int CONTACTS = 1_000;

    private WindowStalls() {}

    /** Copies one signed example many times over, with plain SQL, since ten thousand commits would take minutes. */
    public static void fill(Path folder) {
        try (Workspace workspace = new Workspace(folder, false, Clock.systemUTC(), notice -> {})) {
            Chain solar = workspace.chains().all().get(0);
            Request request = solar.read(Input.of(ChainWords.of(solar).example()), Options.NONE);
            Review review = request.review(Viewpoint.UNKNOWN);
            workspace
                    .store()
                    .history()
                    .add(
                            Instant.now(),
                            Samples.solarAddress(0),
                            review,
                            request.payload(),
                            new Signed(request.unsigned(), "00", "11", "json"));
            workspace.store().contacts().add(Samples.solarContacts(CONTACTS));
        }
        String columns =
                "signed_at, chain, network, signer, summary, transaction_id, slot, payload_hash, searchable, signature, extension, signed, review, state, state_since, counterparty, counterparties, amount_text, asset, quantity";
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve(Store.FILE_NAME));
                Statement statement = database.createStatement()) {
            statement.executeUpdate(
                    "WITH RECURSIVE copies(n) AS (SELECT 2 UNION ALL SELECT n + 1 FROM copies WHERE n < " + HISTORY
                            + ") INSERT INTO history (" + columns + ") SELECT " + columns + " FROM history, copies");
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Backend backend = new Backend(
                new Launch(DeviceChoice.USB, Path.of(arguments[0]), null), UnaryOperator.identity(), Timing.REAL);
        CompletableFuture<Stage> shown = new CompletableFuture<>();
        CompletableFuture<Navigator> made = new CompletableFuture<>();
        Platform.startup(() -> {
            Stage stage = new Stage();
            MainWindow window = new MainWindow(backend, new FxDesktop(stage, url -> {}), device -> {});
            made.complete(window.services().navigator());
            window.show(stage, backend, () -> shown.complete(stage));
        });
        Scene scene = shown.join().getScene();
        Navigator navigator = made.join();
        Thread.sleep(Stalls.SETTLING.toMillis());

        byte[] stellar = Files.readAllBytes(Path.of(arguments[1]));
        byte[] solar = Samples.solarTransfer(127);
        Stalls.report(
                "10,000 history rows",
                () -> navigator.show(Navigator.Section.HISTORY),
                () -> scroll(scene, "#entries"),
                () -> search(scene, "rent"));
        Stalls.report(
                "1,000 contacts",
                () -> navigator.show(Navigator.Section.CONTACTS),
                () -> scroll(scene, "#contacts"),
                () -> search(scene, "9"));
        Stalls.report(
                "reviews of 127 and 100 payments",
                () -> navigator.open(() -> solar, null, null),
                () -> scroll(scene, ".rows-list"),
                () -> navigator.open(() -> stellar, "stellar", "public"),
                () -> scroll(scene, ".rows-list"));
        System.exit(0);
    }

    private static void scroll(Scene scene, String selector) {
        if (scene.lookup(selector) instanceof TableView<?> table) {
            table.scrollTo(table.getItems().size() - 1);
        } else {
            ListView<?> list = (ListView<?>) scene.lookup(selector);
            list.scrollTo(list.getItems().size() - 1);
        }
    }

    private static void search(Scene scene, String text) {
        ((TextField) scene.lookup("#search")).setText(text);
    }
}
