package org.countersign.chains.polkadot.compose;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.countersign.chains.AccountControl;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.SharedAccount;
import org.countersign.chains.Sharing;
import org.countersign.chains.Signed;
import org.countersign.chains.form.FilledForm;
import org.countersign.chains.form.Form;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.Multisig;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Networks;
import org.countersign.chains.polkadot.codec.Weight;
import org.countersign.chains.polkadot.device.ProofJson;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.polkadot.metadata.Extrinsic;
import org.countersign.chains.polkadot.metadata.MetadataLibrary;
import org.countersign.chains.polkadot.metadata.MultisigCall;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;
import org.jspecify.annotations.Nullable;

/** Multisigs and proxies. */
public record PolkadotSharing(Networks networks, MetadataLibrary library) implements Sharing {
    @Override
    public String address(Network network, AccountControl.Multisig multisig) {
        NetworkProfile profile = networks.of(network);
        return Addresses.format(profile, Multisig.of(profile, multisig).account());
    }

    @Override
    public AccountControl checked(Network network, String address, AccountControl control) {
        NetworkProfile profile = networks.of(network);
        byte[] account = Addresses.parse(profile, address);
        if (control instanceof AccountControl.Multisig described) {
            Multisig multisig = Multisig.of(profile, described);
            if (!Arrays.equals(multisig.account(), account)) {
                throw new InputException(
                        "wrong-multisig",
                        "The signers and threshold given for " + address + " are those of another multisig, "
                                + Addresses.format(profile, multisig.account()) + ".",
                        "Check the signers with their owners, and add the multisig again from those.");
            }
            return multisig.described(profile);
        }
        byte[] proxy = Addresses.parse(profile, ((AccountControl.Proxy) control).address());
        if (Arrays.equals(proxy, account)) {
            throw new InputException(
                    "bad-proxy", "An account cannot be its own proxy.", "Name the account that signs for it.");
        }
        return new AccountControl.Proxy(Addresses.format(profile, proxy));
    }

    /** The forms of an account that signs for itself. */
    public List<Form> forms(Network network) {
        return forms(new Envelope(networks.of(network), library, null));
    }

    @Override
    public List<Form> forms(Network network, SharedAccount account) {
        AccountControl.Multisig multisig = account.multisig();
        if (multisig != null) {
            checked(network, account.multisigAddress(), multisig);
        }
        Envelope envelope = new Envelope(networks.of(network), library, account);
        List<Form> forms = new ArrayList<>(forms(envelope));
        if (account.proxy() == null && envelope.needsApprovals()) {
            forms.addAll(1, List.of(new PendingCallForm(true, envelope), new PendingCallForm(false, envelope)));
        }
        return List.copyOf(forms);
    }

    private static List<Form> forms(Envelope envelope) {
        return Arrays.stream(FormKind.values())
                .filter(kind -> kind.isOfferedOn(envelope.network()))
                .<Form>map(kind -> new PolkadotForm(kind, envelope))
                .toList();
    }

    @Override
    public Optional<Proposal> proposal(Request request) {
        return proposal(request.network(), request.unsigned(), null);
    }

    @Override
    public Optional<Proposal> proposal(Network network, Signed signed) {
        String context = signed.context();
        return Text.hex(signed.text())
                .filter(Extrinsic::isOne)
                .flatMap(bytes -> context == null
                        ? Optional.empty()
                        : proposal(
                                network,
                                context,
                                Extrinsic.read(bytes, networks.of(network).signatureFormat())
                                        .signer()));
    }

    private Optional<Proposal> proposal(Network network, String unsigned, byte @Nullable [] signer) {
        NetworkProfile profile = networks.of(network);
        try {
            JsonNode json = Json.parse(unsigned);
            Call call = ProofJson.read(json).payload().call();
            return Optional.ofNullable(signer)
                    .or(() -> ProofJson.sender(json).map(address -> Addresses.parse(profile, address)))
                    .flatMap(sender -> MultisigCall.of(call, sender)
                            .filter(found -> found.multisig().threshold() > 1)
                            .map(found -> proposal(profile, found, Addresses.format(profile, sender))));
        } catch (InputException noProposal) {
            return Optional.empty();
        }
    }

    private Proposal proposal(NetworkProfile profile, MultisigCall found, String sender) {
        Map<String, String> values = new HashMap<>();
        values.put(PolkadotFields.CALL, Hex.of(found.call().bytes()));
        values.put(PolkadotFields.CALL_HASH, found.call().hash());
        if (found.timepoint() != null) {
            values.put(PolkadotFields.TIMEPOINT, found.timepoint().text());
        }
        if (!found.maxWeight().equals(Weight.ZERO)) {
            values.put(PolkadotFields.MAX_REF_TIME, found.maxWeight().refTime().toString());
            values.put(
                    PolkadotFields.MAX_PROOF_SIZE, found.maxWeight().proofSize().toString());
        }
        AccountControl.Multisig multisig = found.multisig().described(profile);
        return new Proposal(
                multisig,
                sender,
                new FilledForm(PolkadotFields.APPROVE_FORM, Map.copyOf(values), address(profile.network(), multisig)));
    }
}
