package org.countersign.app.window.receive;

import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.countersign.app.window.kit.AccountPicture;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Records;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.AccountControl;
import org.countersign.chains.SharedAccount;
import org.countersign.chains.text.Visible;

/** Who acts for a shared account, with the names that they are known by here. */
final class SignersView {
    private SignersView() {}

    static void draw(VBox card, KnownAccount known, Records records, Texts texts) {
        SharedAccount shared = known.shared();
        Views.show(shared != null, card);
        card.getChildren().clear();
        if (shared == null) {
            return;
        }
        String proxy = shared.proxy();
        if (proxy != null) {
            card.getChildren()
                    .addAll(
                            new Paragraph(texts.get("shared.itsProxy"), "item-title"),
                            row(proxy, known, records, texts));
        }
        AccountControl.Multisig multisig = shared.multisig();
        if (multisig != null) {
            card.getChildren()
                    .add(new Paragraph(
                            texts.get(
                                    "shared.signers",
                                    multisig.threshold(),
                                    multisig.signers().size()),
                            "item-title"));
            multisig.signers().forEach(signer -> card.getChildren().add(row(signer, known, records, texts)));
        }
    }

    private static HBox row(String address, KnownAccount known, Records records, Texts texts) {
        String name = Stream.concat(
                        records.accounts().stream()
                                .filter(each -> each.account().address().equals(address))
                                .map(KnownAccount::name),
                        records.contacts().stream()
                                .filter(each -> each.address().equals(address))
                                .map(each -> Visible.line(each.shownName().label())))
                .findFirst()
                .orElse(texts.get("shared.unnamed"));
        HBox row = new HBox(
                10,
                AccountPicture.of(known.chain(), address),
                new VBox(2, new Paragraph(name, "caption"), Paragraph.address(address)));
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
