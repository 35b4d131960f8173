package org.countersign.chains.constellation;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Verification;
import org.countersign.chains.form.Values;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.text.Input;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.Operation;
import org.countersign.ledger.Session;
import org.countersign.ledger.testing.Devices;
import org.countersign.ledger.testing.ScriptedLedger;

/** The demo device's first account, and a transfer that it signed. */
final class Fixtures {
    static final Chain CHAIN = new ConstellationChain();
    static final Network MAINNET = CHAIN.network("mainnet");
    static final String SENDER = "DAG79wQBhxT3VLT9Rzw3rZ8bs1D2r78oc2RZFCuZ";
    static final String RECIPIENT = "DAG0hEbe13gVVGXViMKZisVY8uycD65YN1P8ow4P";
    static final String METAGRAPH = "DAG0CyySf35ftDQDQBnd1bdQ9aPyUdacMghpnCuM";
    static final String PARENT = "94d025b88dd3c6a516c7d3c5df2db953ffa7d76304a622ebdbdf573bd124a0b4";
    static final String KEY = "048f822bbad630fd44b0ca3b9c19e54e6ad2059fde6df9dffdf028e29a9b17ccbc"
            + "04dd476c5e9ab211314901be3339aca43c0c8e7de4bc6671407f5f04a7fa0775";
    static final Account SIGNER = new Account(CHAIN.keys().key(MAINNET, null, null), KEY, SENDER);
    static final String UNSIGNED = """
            {"value":{"source":"%s","destination":"%s","amount":1250000000,"fee":0,\
            "parent":{"hash":"%s","ordinal":131},"salt":"8799659707073628"},"proofs":[]}""".formatted(SENDER, RECIPIENT, PARENT);
    static final String SIGNATURE = "304402203c02848ac7c88291e92f3d7813b8aa2c8b93a1920f87c1bd3abbf084f03387fb"
            + "02202528855a3b158732811729f5f4eed785e8569e11825365a57edf5e14d2f0ee04";
    static final String PROOF = "{\"id\":\"" + KEY.substring(2) + "\",\"signature\":\"" + SIGNATURE + "\"}";
    static final String SIGNED = UNSIGNED.replace("[]", "[" + PROOF + "]");
    static final Options RAW = new Options(null, Values.NONE.with("raw", "true"));

    private Fixtures() {}

    static Request read(String json) {
        return CHAIN.read(Input.of(json), Options.NONE);
    }

    static Verification verify(String json) {
        return CHAIN.verify(Input.of(json), Options.NONE);
    }

    static String refusalCode(org.assertj.core.api.ThrowableAssert.ThrowingCallable call) {
        return Reviews.refusal(call).explanation().code();
    }

    /** Runs the client against an app whose answers come from a script of hex, where null is silence. */
    static <T> Operation<T> against(String version, UnaryOperator<String> script, Function<Session, T> task) {
        try (DeviceService device =
                new DeviceService(ScriptedLedger.running("Constellation", version, script), Devices.BRISK)) {
            Operation<T> operation = device.run(CHAIN.keys().apps(), step -> {}, task);
            operation.outcome().join();
            return operation;
        }
    }

    /** An app that clears its buffer and takes chunks, and gives this reply to anything else. */
    static UnaryOperator<String> replying(String reply) {
        return command -> {
            if (command.equals("8004000000")) {
                return "6d09";
            }
            return command.matches("800[26]00.*") ? "9000" : reply;
        };
    }
}
