package org.countersign.app.window.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.countersign.app.core.DeviceChoice;
import org.countersign.app.core.Intake;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.files.ImportedRecords;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.SignedBatch;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.form.Tool;

/** Notes where the user was sent, and shows nothing. */
public final class RecordingNavigator implements Navigator {
    public sealed interface Visit {}

    public record ToSection(Section section) implements Visit {}

    public record Home() implements Visit {}

    public record ToRoleChoice() implements Visit {}

    public record ToCompose(KnownAccount from, String form, Map<String, String> values) implements Visit {}

    public record Back() implements Visit {}

    public record ToAddAccount(Chain chain, boolean guided) implements Visit {}

    public record ToReceive(KnownAccount account) implements Visit {}

    public record ToSend(KnownAccount from) implements Visit {}

    public record ToSendList(KnownAccount from, byte[] list) implements Visit {}

    public record ToSendTo(KnownAccount from, String address) implements Visit {}

    public record ToAddContact(String address) implements Visit {}

    public record ToOpen(Supplier<byte[]> content, String chainId, String networkId) implements Visit {}

    public record ToReview(List<Intake.Unsigned> queue, Account signer, String overview) implements Visit {}

    public record ToMessageReview(Intake.Unsigned message, Account signer) implements Visit {}

    public record ToImport(ImportedRecords.Kind kind, byte[] file) implements Visit {}

    public record ToResume(Batch batch) implements Visit {}

    public record ToGuide() implements Visit {}

    public record ToSigned(SignedBatch batch) implements Visit {}

    public record ToTool(Chain chain, Tool tool) implements Visit {}

    public record Restart(DeviceChoice device) implements Visit {}

    private final List<Visit> visits = new ArrayList<>();

    public List<Visit> visits() {
        return List.copyOf(visits);
    }

    /** The latest visit, which must be of this kind. */
    public <T extends Visit> T last(Class<T> kind) {
        assertThat(visits).last().isInstanceOf(kind);
        return kind.cast(visits.get(visits.size() - 1));
    }

    @Override
    public void show(Section section) {
        visits.add(new ToSection(section));
    }

    @Override
    public void home() {
        visits.add(new Home());
    }

    @Override
    public void chooseRole() {
        visits.add(new ToRoleChoice());
    }

    @Override
    public void compose(KnownAccount from, String form, Map<String, String> values) {
        visits.add(new ToCompose(from, form, values));
    }

    @Override
    public void back() {
        visits.add(new Back());
    }

    @Override
    public void addAccount(Chain chain, boolean guided) {
        visits.add(new ToAddAccount(chain, guided));
    }

    @Override
    public void addShared(Chain chain, Network network, boolean multisig) {
        visits.add(new ToAddAccount(chain, false));
    }

    @Override
    public void receive(KnownAccount account) {
        visits.add(new ToReceive(account));
    }

    @Override
    public void send(KnownAccount from) {
        visits.add(new ToSend(from));
    }

    @Override
    public void sendList(KnownAccount from, byte[] list) {
        visits.add(new ToSendList(from, list));
    }

    @Override
    public void sendTo(KnownAccount from, String address) {
        visits.add(new ToSendTo(from, address));
    }

    @Override
    public void addContact(String address) {
        visits.add(new ToAddContact(address));
    }

    @Override
    public void open(Supplier<byte[]> content, String chainId, String networkId) {
        visits.add(new ToOpen(content, chainId, networkId));
    }

    @Override
    public void review(List<Intake.Unsigned> queue, Account signer, String overview) {
        visits.add(new ToReview(queue, signer, overview));
    }

    @Override
    public void reviewMessage(Intake.Unsigned message, Account signer) {
        visits.add(new ToMessageReview(message, signer));
    }

    @Override
    public void offerImport(ImportedRecords.Kind kind, byte[] file) {
        visits.add(new ToImport(kind, file));
    }

    @Override
    public void guide() {
        visits.add(new ToGuide());
    }

    @Override
    public void signed(SignedBatch batch) {
        visits.add(new ToSigned(batch));
    }

    @Override
    public void tool(Chain chain, Tool tool) {
        visits.add(new ToTool(chain, tool));
    }

    @Override
    public void restart(DeviceChoice device) {
        visits.add(new Restart(device));
    }

    @Override
    public void resume(Batch batch) {
        visits.add(new ToResume(batch));
    }
}
