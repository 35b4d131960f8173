package org.countersign.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import org.countersign.app.core.Workspace;
import org.countersign.app.files.QrCodes;
import org.countersign.app.testing.Brought;
import org.countersign.app.testing.VaultCodes;
import org.countersign.chains.Options;
import org.countersign.chains.form.Values;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The window, with input that other programs made. */
class BroughtInputFlowTest {
    @RegisterExtension
    final WindowDriver window = new WindowDriver();

    private void choose(byte[] content) throws IOException {
        window.desktop.chosen = List.of(Files.write(window.folder.resolve("chosen"), content));
        window.press("chooseFile");
    }

    private void look(String name) {
        Screenshots.save(window, Path.of("target", "screens", name + ".png"));
    }

    private void keepMetadata() {
        Workspace workspace = window.services().workspace();
        Values file = Values.NONE.withFiles("files", List.of(SmallRuntime.ASSET_HUB.metadata()));
        workspace.chains().byId("polkadot").tools().get(0).run(new Options(null, file));
    }

    @Test
    void collectsTheFramesOfAVaultCodeAndShowsTheSignatureForTheCamera() throws IOException {
        keepMetadata();
        List<byte[]> frames = VaultCodes.transaction(28);
        window.press("to-open");
        choose(VaultCodes.png(frames.get(1)));
        window.sees("still lacks frame 1");
        look("vault-frames");
        choose(VaultCodes.png(frames.get(0)));
        window.sees("28 recipients").openApp("Polkadot").signAndApprove().sees("Show this signature to the camera");
        look("vault-signature");
        assertThat(window.text()).doesNotContain("go online");
        window.press("showText").press("copySignature");

        Image code = window.onUi(((ImageView) window.control("replyCode"))::getImage);
        int side = (int) code.getWidth();
        int[] pixels = new int[side * side];
        code.getPixelReader().getPixels(0, 0, side, side, PixelFormat.getIntArgbInstance(), pixels, 0, side);
        assertThat(QrCodes.read(side, side, pixels)).isEqualTo("00" + window.desktop.clipboard);
    }

    @Test
    void copiesTheSignatureAsSignerCliWantsIt() {
        keepMetadata();
        window.paste("Payload: 0x" + VaultCodes.payload(1)).openApp("Polkadot");
        // The payload names no sender, so the first press reads the key and shows the review with it.
        window.press("sign").sees("14Tw SqXE").signAndApprove().sees("waiting for the signature");
        look("signer-cli-signature");
        window.press("copyReply");

        assertThat(window.desktop.clipboard).matches("0x00[0-9a-f]{128}");
    }

    @Test
    void signsAndSavesEveryTransactionOfALabelledList() throws IOException {
        window.paste("Network: testnet\n" + String.join("\n# The second\n", Brought.envelopes()))
                .sees("holds 2 transactions", "5 XLM")
                .openApp("Stellar")
                .signAndApprove()
                .sees("6 XLM")
                .signAndApprove();

        String saved = Files.readString(window.saved("save", "both.countersign"));
        assertThat(Json.parse(saved).findValuesAsText("signed")).hasSize(2).doesNotHaveDuplicates();
    }
}
