package org.countersign.chains.polkadot.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.chains.Request;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.polkadot.codec.Digests;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.input.ExtensionFields;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.text.Text;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** Approves or cancels a call that a multisig's signer has proposed. */
record PendingCallForm(boolean approves, Envelope envelope) implements Form {
    @Override
    public String id() {
        return approves ? PolkadotFields.APPROVE_FORM : PolkadotFields.CANCEL_FORM;
    }

    @Override
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>();
        if (approves) {
            fields.add(Field.required(PolkadotFields.CALL, Field.Type.TEXT));
        }
        fields.add(new Field(PolkadotFields.CALL_HASH, Field.Type.TEXT, !approves, List.of(), List.of()));
        fields.add(Field.required(PolkadotFields.TIMEPOINT, Field.Type.TEXT));
        if (approves) {
            fields.addAll(MultisigSteps.weightFields(true));
        }
        return envelope.around(fields);
    }

    @Override
    public Set<String> advanced() {
        return Envelope.ADVANCED;
    }

    @Override
    public Account signer(Values values, Account from) {
        return envelope.signer(values, from);
    }

    @Override
    public Map<String, String> suggest(Values values, Account from, DeviceState.@Nullable Ready device) {
        return envelope.suggestions();
    }

    @Override
    public List<Request> compose(Values values, Account from, DeviceState.@Nullable Ready device) {
        byte[] subject = approves ? callData(values) : values.read(PolkadotFields.CALL_HASH, Hex::hash);
        Envelope.Sealer sealer = envelope.sealer(values, from);
        if (!approves) {
            return List.of(sealer.request(sealer.multisig().cancel(subject, values), 0));
        }
        // Bytes left over would be read as the weight that follows the call.
        Call call = InputException.at(PolkadotFields.CALL, () -> Call.decode(subject, sealer.metadata()));
        return List.of(sealer.request(sealer.multisig().approve(call.bytes(), values), 0));
    }

    private static byte[] callData(Values values) {
        ExtensionFields.need(
                values,
                PolkadotFields.CALL,
                "the call itself, since a hash does not show what it does",
                "Open the proposer's request or signed file, or ask them for the call data.");
        byte[] call = Text.hex(values.text(PolkadotFields.CALL))
                .orElseThrow(() -> values.refuse(
                        PolkadotFields.CALL,
                        "malformed",
                        "Call data is hex, and this is not.",
                        "Copy the whole of it again."));
        byte[] hash = Digests.blake2(call);
        if (values.has(PolkadotFields.CALL_HASH)
                && !Arrays.equals(hash, values.read(PolkadotFields.CALL_HASH, Hex::hash))) {
            throw values.refuse(
                    PolkadotFields.CALL,
                    "wrong-call",
                    "This is not the call that was proposed: its hash is " + Hex.of(hash) + ".",
                    "Do not approve it. Ask the proposer for the right call data.");
        }
        return call;
    }
}
