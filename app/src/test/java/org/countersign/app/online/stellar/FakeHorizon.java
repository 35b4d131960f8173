package org.countersign.app.online.stellar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.countersign.app.online.stellar.FakeLedgers.NETWORK;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLDecoder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.countersign.app.online.Answer;
import org.countersign.app.testing.FakeChain;
import org.countersign.app.testing.FakeNode;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.OperationBody;

/** A testnet Horizon that knows three of the demo device's accounts. It follows the real one's submission system. */
public final class FakeHorizon implements FakeChain {
    public static final String SENDER = "GCNCEJIAZ5D3APIF5XWAJ3JSSTHM4HPHE7GK3NAB6R6WWSZDB2A2BQ5B";
    public static final String RECIPIENT = "GC3JHKMIG7SWJEBAHFX35ILEFQJFSOKRSWFGTVXTPGCGDWG54FPXJ2Z6";
    static final String ISSUER = "GCH4SKVAA6GRB6CCFPQYSNKJSMPDJ646T2SQ2XMWJDJ7EQZ5JHIJMLPF";
    public static final String UNFUNDED = "GATRORME64WVLWZ74R6EMARJ5NU4VIT6KHKJCVZCUVSCFLORJ2Y2XHLU";
    static final long SEQUENCE = 9_007_199_254_740_993L;

    private static final String PASSPHRASE = "Test SDF Network ; September 2015";
    private static final String HISTORY =
            "GET /accounts/(\\w+)/transactions\\?order=desc&include_failed=true&limit=(\\d+)(?:&cursor=(\\d+))?";

    private final FakeNode server;
    private final FakeLedgers network = new FakeLedgers();
    private final List<Envelope> taken = new ArrayList<>();

    /** Core queues one transaction for an account. */
    private Envelope queued;

    private int slowFrom = Integer.MAX_VALUE;
    private long eldest = 1;
    private long lag;
    private int hours;

    public FakeHorizon(FakeNode server) {
        this.server = server;
        server.on("GET /", call -> root())
                .on(
                        "GET /ledgers\\?order=desc&limit=1",
                        "{'_embedded':{'records':[{'sequence':900,'base_reserve_in_stroops':5000000}]}}")
                .on("GET /accounts/(\\w+)", call -> describe(call.groups().group(1)))
                .on(HISTORY, this::history)
                .on("GET /claimable_balances\\?.*", "{'_embedded':{'records':[]}}")
                .on(
                        "GET /transactions/([0-9a-f]{64})",
                        call -> lookUp(call.groups().group(1)))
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
    synchronized void account(String address, String fields, String trustlines) {
        ObjectNode record = (ObjectNode) FakeNode.ok(
                        "{'sequence':'" + SEQUENCE
                                + "','subentry_count':0,'num_sponsoring':0,'num_sponsored':0,'data':{},"
                                + "'thresholds':{'low_threshold':0,'med_threshold':0,'high_threshold':0},"
                                + "'signers':[{'key':'" + address + "','weight':1,'type':'ed25519_public_key'}],"
                                + "'balances':[" + trustlines
                                + "{'asset_type':'native','balance':'100.0000000','buying_liabilities':'0.0000000','selling_liabilities':'8.0000000'}]}")
                .json();
        record.setAll((ObjectNode) FakeNode.ok("{" + fields + "}").json());
        network.accounts.put(address, record);
    }

    void fees(long going) {
        server.on("GET /fee_stats", "{'last_ledger_base_fee':'100','fee_charged':{'p90':'" + going + "'}}");
    }

    /** Hands the sender's account over to the recipient's key. */
    void leaveOnlyACoSigner() {
        account(
                SENDER,
                "'subentry_count':1,'signers':[{'key':'" + RECIPIENT + "','weight':1},{'key':'" + SENDER
                        + "','weight':0}]",
                "");
    }

    /** Makes the sender's account take any two of the demo device's first three keys. */
    public void shareTwoOfThree() {
        account(
                SENDER,
                "'subentry_count':2,'thresholds':{'low_threshold':2,'med_threshold':2,'high_threshold':2},'signers':["
                        + Stream.of(RECIPIENT, ISSUER, SENDER)
                                .map(key -> "{'key':'" + key + "','weight':1,'type':'ed25519_public_key'}")
                                .collect(Collectors.joining(","))
                        + "]",
                "");
    }

    /** Funded accounts, all different. */
    List<String> newAccounts(int count) {
        List<String> addresses = IntStream.rangeClosed(1, count)
                .mapToObj(number -> Address.ofKey(Hashes.sha256(("payee " + number).getBytes(UTF_8)))
                        .toString())
                .toList();
        fund(addresses);
        return addresses;
    }

    public void fund(List<String> addresses) {
        addresses.forEach(address -> account(address, "", ""));
    }

    synchronized void remove(String address) {
        network.accounts.remove(address);
    }

    /** Once so many transactions have run, no ledger closes while a submission is held, and so it times out. */
    synchronized FakeHorizon slowAfter(int transactions) {
        slowFrom = transactions;
        return this;
    }

    /** As a Horizon does that keeps only recent history. */
    synchronized void forgetHistory() {
        eldest = ++network.latest;
    }

    synchronized void fallBehind(long ledgers) {
        lag = ledgers;
    }

    synchronized void setClockAhead(Duration ahead) {
        network.ahead = ahead;
    }

    /** Hours of validity that end after the network's present, and before it is moved on by {@link #passDeadlines}. */
    synchronized int validHours() {
        return hours + 1;
    }

    /** Runs a transaction that reached the network by another way. Its signatures are not checked. */
    synchronized void runElsewhere(Envelope envelope) {
        network.run(envelope);
    }

    /** The ids of what is in a ledger, in order. */
    public synchronized List<String> accepted() {
        return network.entries.stream()
                .map(entry -> entry.envelope().id(NETWORK))
                .toList();
    }

    private synchronized Answer root() {
        return FakeNode.ok("{'network_passphrase':'" + PASSPHRASE + "','history_elder_ledger':" + eldest
                + ",'history_latest_ledger':" + network.latest + ",'core_latest_ledger':" + (network.latest + lag)
                + ",'history_latest_ledger_closed_at':'" + network.now().minusSeconds(5 * lag) + "'}");
    }

    private synchronized Answer describe(String address) {
        ObjectNode record = network.accounts.get(address);
        return record == null ? problem(404, "not_found", "") : new Answer(200, record.toString());
    }

    private Stream<FakeLedgers.Entry> kept() {
        return network.entries.stream().filter(entry -> entry.ledger() >= eldest);
    }

    private Optional<FakeLedgers.Entry> find(String id) {
        return kept().filter(entry -> entry.hasId(id)).findFirst();
    }

    private synchronized Answer lookUp(String id) {
        return find(id).map(entry -> FakeNode.ok(record(entry, id))).orElse(problem(404, "not_found", ""));
    }

    private synchronized Answer history(FakeNode.Call call) {
        long before = call.groups().group(3) == null
                ? Long.MAX_VALUE
                : Long.parseLong(call.groups().group(3));
        return FakeNode.ok(kept().filter(entry -> entry.ledger() << 32 < before)
                .filter(entry -> entry.envelope()
                        .transaction()
                        .source()
                        .toString()
                        .equals(call.groups().group(1)))
                .sorted(Comparator.comparing(FakeLedgers.Entry::ledger).reversed())
                .limit(Long.parseLong(call.groups().group(2)))
                .map(entry -> record(entry, entry.envelope().id(NETWORK)))
                .collect(Collectors.joining(",", "{'_embedded':{'records':[", "]}}")));
    }

    /** Its hash is the one that was asked for, be that a fee bump's or the inner transaction's. */
    private static String record(FakeLedgers.Entry entry, String id) {
        Envelope envelope = entry.envelope();
        return "{'hash':'" + id + "','ledger':" + entry.ledger() + ",'paging_token':'" + (entry.ledger() << 32)
                + "','successful':" + entry.isSuccessful() + ",'source_account':'"
                + envelope.transaction().source().base()
                + "','source_account_sequence':'" + envelope.transaction().sequence()
                + "','envelope_xdr':'" + envelope.text(envelope.signatures()) + "'"
                + (envelope.bump() == null
                        ? ""
                        : ",'fee_bump_transaction':{'hash':'" + envelope.id(NETWORK)
                                + "'},'inner_transaction':{'hash':'"
                                + envelope.bump().inner().id(NETWORK) + "'}")
                + "}";
    }

    /** Answers from history if it can, and otherwise asks core and waits for a ledger. */
    synchronized Answer take(FakeNode.Call call) {
        Envelope envelope = Envelope.read(
                Base64.getDecoder().decode(URLDecoder.decode(call.body().substring("tx=".length()), UTF_8)));
        String id = envelope.id(NETWORK);
        Optional<FakeLedgers.Entry> known = find(id);
        if (known.isPresent()) {
            return result(known.get(), envelope);
        }
        // Horizon treats core's "duplicate" and "try again later" as it does "pending".
        if (queued == null) {
            Optional<FakeLedgers.Refusal> refusal = network.check(envelope);
            if (refusal.isPresent()) {
                return failed(envelope, refusal.get().code(), refusal.get().operations());
            }
            taken.add(envelope);
            if (network.entries.size() < slowFrom) {
                return result(network.run(envelope), envelope);
            }
            queued = envelope;
        }
        return problem(504, "transaction_submission_timeout", "'hash':'" + id + "'");
    }

    private static Answer result(FakeLedgers.Entry entry, Envelope sent) {
        return entry.isSuccessful()
                ? FakeNode.ok(record(entry, sent.id(NETWORK)))
                : failed(sent, "tx_failed", entry.operations());
    }

    private static Answer failed(Envelope sent, String code, List<String> operations) {
        return failed((sent.bump() == null
                        ? "'transaction':'"
                        : "'transaction':'tx_fee_bump_inner_failed','inner_transaction':'")
                + code + "'"
                + (operations.isEmpty() ? "" : ",'operations':['" + String.join("','", operations) + "']"));
    }

    @Override
    public boolean isSubmission(FakeNode.Incoming request) {
        return request.line().startsWith("POST");
    }

    @Override
    public Answer refusal(FakeNode.Incoming submission) {
        return failed("'transaction':'tx_insufficient_fee'");
    }

    @Override
    public synchronized void makeBlocks() {
        if (queued != null && network.check(queued).isEmpty()) {
            network.run(queued);
        }
        dropPool();
    }

    @Override
    public synchronized void dropPool() {
        queued = null;
    }

    @Override
    public synchronized void passDeadlines() {
        dropPool();
        hours += 2;
        setClockAhead(Duration.ofHours(hours));
    }

    @Override
    public synchronized boolean hasTaken(String id) {
        return taken.stream().anyMatch(envelope -> envelope.id(NETWORK).equals(id));
    }

    @Override
    public synchronized boolean hasRun(String id) {
        return network.entries.stream().anyMatch(entry -> entry.isSuccessful() && entry.hasId(id));
    }

    @Override
    public synchronized int timesPaid(String recipient) {
        return (int) network.successful()
                .flatMap(transaction -> transaction.operations().stream())
                .filter(operation -> operation.body() instanceof OperationBody.Payment payment
                        && payment.destination().toString().equals(recipient))
                .count();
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
