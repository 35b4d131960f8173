package org.countersign.app.window.messages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.ObservableList;
import org.countersign.app.core.ChainWords;
import org.countersign.app.core.Intake;
import org.countersign.app.core.Workspace;
import org.countersign.app.window.form.FormViewModel;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.DeviceViewModel;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.SignedBatch;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Options;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Secrets;
import org.countersign.chains.text.Text;

/** A message to sign with an account, or one to verify with no device. */
final class MessagesViewModel {
    final ObservableList<KnownAccount> accounts;
    final ObjectProperty<KnownAccount> account = new SimpleObjectProperty<>();
    final ObjectProperty<FormViewModel> options = new SimpleObjectProperty<>();
    final StringProperty message = new SimpleStringProperty("");
    final StringProperty signError = new SimpleStringProperty("");

    final ObjectProperty<Chain> chain = new SimpleObjectProperty<>();
    final StringProperty signedMessage = new SimpleStringProperty("");
    final StringProperty publicKey = new SimpleStringProperty("");
    final StringProperty signature = new SimpleStringProperty("");
    final StringProperty verifyError = new SimpleStringProperty("");

    private final Workspace workspace;
    private final DeviceViewModel device;
    private final Background background;
    private final Navigator navigator;
    private final Texts texts;

    MessagesViewModel(
            Workspace workspace,
            DeviceViewModel device,
            Background background,
            Navigator navigator,
            Texts texts,
            ObservableList<KnownAccount> all) {
        this.workspace = workspace;
        this.device = device;
        this.background = background;
        this.navigator = navigator;
        this.texts = texts;
        accounts = all.filtered(KnownAccount::hasKey);
        chain.set(workspace.chains().all().get(0));
        account.subscribe((before, chosen) -> {
            if (chosen != null) {
                options.set(new FormViewModel(chosen.chain().messageOptions(), ChainWords.of(chosen.chain()), texts));
                device.need(chosen);
            }
        });
        message.subscribe((before, text) -> signError.set(""));
    }

    void enter() {
        if (!accounts.contains(account.get())) {
            account.set(accounts.isEmpty() ? null : accounts.get(0));
        }
        Optional.ofNullable(account.get()).ifPresentOrElse(device::need, device::needAny);
    }

    void reviewTyped() {
        String typed = message.get();
        review(() -> Text.bytes(typed));
    }

    /** A file is signed byte for byte; it never passes through the text box, which would change its line ends. */
    void review(Supplier<byte[]> content) {
        KnownAccount signer = account.get();
        FormViewModel fields = options.get();
        Supplier<Values> values = fields.snapshot();
        signError.set("");
        background.run(
                () -> {
                    byte[] bytes = content.get();
                    Secrets.refuse(Text.decode(bytes));
                    return signer.chain()
                            .message(bytes, new Options(signer.account().network(), values.get()));
                },
                request ->
                        navigator.reviewMessage(new Intake.Unsigned(signer.chain(), request, null), signer.account()),
                failure -> signError.set(fields.place(failure)));
    }

    void verify() {
        Chain chosen = chain.get();
        String text = signedMessage.get();
        String key = publicKey.get();
        String typedSignature = signature.get();
        verifyError.set("");
        background.run(
                () -> {
                    SignedMessage signed = new SignedMessage(
                            Text.bytes(text),
                            binary(key, "messages.badKey"),
                            binary(typedSignature, "messages.badSignature"),
                            Map.of());
                    return SignedBatch.of(
                            workspace,
                            List.of(new Intake.Checked(chosen, chosen.verifyMessage(signed, Options.NONE), false)),
                            Values.NONE);
                },
                navigator::signed,
                failure -> verifyError.set(texts.failure(failure)));
    }

    private byte[] binary(String typed, String problemKey) {
        return Optional.of(typed)
                .filter(text -> !Text.strip(text).isEmpty())
                .flatMap(text -> Text.hex(text).or(() -> Input.of(text).base64()))
                .orElseThrow(
                        () -> new InputException("malformed", texts.get(problemKey), texts.get("messages.copyAgain")));
    }
}
