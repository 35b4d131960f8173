package org.countersign.app.online.stellar;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.countersign.app.online.Answer;
import org.countersign.app.testing.FakeNode;
import org.countersign.chains.codec.Ed25519;
import org.countersign.chains.codec.Hashes;

/** A testnet Horizon that knows three of the demo device's accounts, and checks the signature that it is sent. */
public final class FakeHorizon {
    public static final String SENDER = "GCNCEJIAZ5D3APIF5XWAJ3JSSTHM4HPHE7GK3NAB6R6WWSZDB2A2BQ5B";
    public static final String RECIPIENT = "GC3JHKMIG7SWJEBAHFX35ILEFQJFSOKRSWFGTVXTPGCGDWG54FPXJ2Z6";
    static final String ISSUER = "GCH4SKVAA6GRB6CCFPQYSNKJSMPDJ646T2SQ2XMWJDJ7EQZ5JHIJMLPF";
    static final String UNFUNDED = "GATRORME64WVLWZ74R6EMARJ5NU4VIT6KHKJCVZCUVSCFLORJ2Y2XHLU";
    static final long SEQUENCE = 9_007_199_254_740_993L;

    private static final String PASSPHRASE = "Test SDF Network ; September 2015";
    private static final int SEQUENCE_AT = 44;
    private static final int SIGNATURE_LIST = 4 + 4 + 4 + 64;

    private final FakeNode server;
    private final List<String> accepted = new CopyOnWriteArrayList<>();
    private volatile String signerKey = "9a222500cf47b03d05edec04ed3294cece1de727ccadb401f47d6b4b230e81a0";

    public FakeHorizon(FakeNode server) {
        this.server = server;
        server.on("GET /", "{'network_passphrase':'" + PASSPHRASE + "'}")
                .on(
                        "GET /ledgers\\?order=desc&limit=1",
                        "{'_embedded':{'records':[{'sequence':900,'base_reserve_in_stroops':5000000}]}}")
                .on(
                        "GET /transactions/([0-9a-f]{64})",
                        call -> accepted.contains(call.groups().group(1))
                                ? included(call.groups().group(1), true)
                                : new Answer(404, "{}"))
                .on("POST /transactions", this::take);
        fees(100);
        account(SENDER, "'subentry_count':2", tea("30.0000000"));
        account(RECIPIENT, "'subentry_count':1", tea("90.0000000"));
        account(ISSUER, "", "");
    }

    static String tea(String balance) {
        return "{'asset_type':'credit_alphanum4','asset_code':'TEA','asset_issuer':'" + ISSUER + "','balance':'"
                + balance
                + "','limit':'100.0000000','buying_liabilities':'0.0000000','selling_liabilities':'0.0000000','is_authorized':true},";
    }

    /** One with 100 XLM, of which 8 are in offers. The fields given replace the usual ones. */
    void account(String address, String fields, String trustlines) {
        ObjectNode record = (ObjectNode) FakeNode.ok(
                        "{'sequence':'" + SEQUENCE
                                + "','subentry_count':0,'num_sponsoring':0,'num_sponsored':0,'data':{},"
                                + "'thresholds':{'low_threshold':0,'med_threshold':0,'high_threshold':0},"
                                + "'signers':[{'key':'" + address + "','weight':1,'type':'ed25519_public_key'}],"
                                + "'balances':[" + trustlines
                                + "{'asset_type':'native','balance':'100.0000000','buying_liabilities':'0.0000000','selling_liabilities':'8.0000000'}]}")
                .json();
        record.setAll((ObjectNode) FakeNode.ok("{" + fields + "}").json());
        server.on("GET /accounts/" + address, record.toString());
    }

    void fees(long going) {
        server.on("GET /fee_stats", "{'last_ledger_base_fee':'100','fee_charged':{'p90':'" + going + "'}}");
    }

    /** Hands the sender's account over to the recipient's key. */
    void leaveOnlyACoSigner() {
        signerKey = "b693a98837e5649020396fbea1642c12593951958a69d6f3798461d8dde15f74";
        account(
                SENDER,
                "'subentry_count':1,'signers':[{'key':'" + RECIPIENT + "','weight':1},{'key':'" + SENDER
                        + "','weight':0}]",
                "");
    }

    /** The ids, in order. */
    public List<String> accepted() {
        return accepted;
    }

    /** Takes a version 1 envelope with one signature. */
    Answer take(FakeNode.Call call) {
        byte[] envelope =
                Base64.getDecoder().decode(URLDecoder.decode(call.body().substring("tx=".length()), UTF_8));
        byte[] digest = Hashes.sha256(
                Hashes.sha256(PASSPHRASE.getBytes(UTF_8)), Arrays.copyOf(envelope, envelope.length - SIGNATURE_LIST));
        byte[] signature = Arrays.copyOfRange(envelope, envelope.length - Ed25519.SIGNATURE, envelope.length);
        if (!Ed25519.verify(HexFormat.of().parseHex(signerKey), digest, signature)) {
            return failed("'transaction':'tx_bad_auth'");
        }
        if (ByteBuffer.wrap(envelope).getLong(SEQUENCE_AT) != SEQUENCE + 1 + accepted.size()) {
            return failed("'transaction':'tx_bad_seq'");
        }
        accepted.add(HexFormat.of().formatHex(digest));
        return included(HexFormat.of().formatHex(digest), true);
    }

    static Answer included(String id, boolean successful) {
        return FakeNode.ok("{'hash':'" + id + "','ledger':901,'successful':" + successful + "}");
    }

    static Answer failed(String codes) {
        return problem(400, "transaction_failed", "'result_codes':{" + codes + "}");
    }

    static Answer problem(int status, String kind, String extras) {
        return new Answer(
                status,
                FakeNode.ok("{'type':'https://stellar.org/horizon-errors/" + kind + "','status':" + status
                                + ",'extras':{" + extras + "}}")
                        .body());
    }
}
