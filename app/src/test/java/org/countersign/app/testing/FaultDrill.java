package org.countersign.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.countersign.app.core.Intake;
import org.countersign.app.core.Workspace;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Journal;
import org.countersign.app.core.workflow.Reviewed;
import org.countersign.app.core.workflow.Sending;
import org.countersign.app.core.workflow.Signing;
import org.countersign.app.files.RequestFile;
import org.countersign.app.online.Answer;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.online.Online;
import org.countersign.app.store.Store;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.Wallet;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Json;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.Timing;
import org.countersign.ledger.testing.Devices;
import org.countersign.simulator.DemoApps;
import org.countersign.simulator.DemoDevice;
import org.junit.jupiter.api.DynamicTest;

/**
 * Sends one batch many times over, with each fault at each request in turn. It then goes on as the product advises,
 * while blocks are made, pools are lost and deadlines pass. Every saved state must be true at every step, and in the end
 * each recipient is paid exactly once.
 */
public final class FaultDrill {
    private static final Duration PATIENCE = Duration.ofSeconds(1);
    private static final int ROUGH_ROUNDS = 3;
    private static final int MOST_ROUNDS = 25;

    private enum Fault {
        SILENCE_BEFORE,
        SILENCE_AFTER,
        RATE_LIMIT,
        ERROR_BEFORE,
        ERROR_AFTER,
        REFUSAL,
        KILLED_BEFORE,
        KILLED_AFTER
    }

    private final Path folder;
    private final String chainId;
    private final String networkId;
    private final List<String> recipients;
    private final Function<FakeNode, FakeChain> newChain;
    private final Function<List<String>, Values> payments;

    /**
     * @param recipients enough for the chain's first form to make at least three transactions
     * @param newChain gives a chain in the same state each time, on which the demo device's first account has funds
     * @param payments the first form's values for paying these recipients
     */
    public FaultDrill(
            Path folder,
            String chainId,
            String networkId,
            List<String> recipients,
            Function<FakeNode, FakeChain> newChain,
            Function<List<String>, Values> payments) {
        this.folder = folder;
        this.chainId = chainId;
        this.networkId = networkId;
        this.recipients = recipients;
        this.newChain = newChain;
        this.payments = payments;
    }

    /** The same amount to each. */
    public static Values rows(List<String> recipients, String amount) {
        Map<String, String> cells = new HashMap<>();
        for (int row = 0; row < recipients.size(); row++) {
            cells.put(Field.cell(Field.PAYMENTS, row, Field.TO), recipients.get(row));
            cells.put(Field.cell(Field.PAYMENTS, row, Field.AMOUNT), amount);
        }
        return Values.of(cells);
    }

    public Stream<DynamicTest> tests() {
        String signed;
        int requests;
        try (Run calm = new Run("calm", 0)) {
            signed = calm.prepareAndSign(recipients);
            assertThat(calm.open(signed).size()).isGreaterThanOrEqualTo(3);
            int before = calm.server.requests().size();
            calm.send(signed);
            requests = calm.server.requests().size() - before;
        }
        return IntStream.range(0, requests)
                .boxed()
                .flatMap(request -> Stream.of(Fault.values())
                        .map(fault -> DynamicTest.dynamicTest(fault + " at request " + request, () -> {
                            try (Run run = new Run(fault + "-" + request, request * 31L + fault.ordinal())) {
                                run.sendWith(fault, request, signed);
                                run.finish(signed);
                            }
                        })));
    }

    private final class Run implements AutoCloseable {
        private final FakeNode server = new FakeNode();
        private final FakeChain chain = newChain.apply(server);
        private final Random random;
        private final Path data;
        private final Set<String> calledDead = new HashSet<>();
        private Workspace workspace;
        private volatile byte[] storeWhenKilled;

        Run(String name, long seed) {
            data = folder.resolve(name);
            random = new Random(seed * 0x9e3779b97f4a7c15L);
            workspace = newWorkspace();
        }

        private Workspace newWorkspace() {
            return new Workspace(data, false, Clock.systemUTC(), notice -> {
                throw new AssertionError(notice.message());
            });
        }

        private Online online(Duration patience) {
            return new Online(workspace, new NodeSettings(workspace.store(), List.of(server.url()), null), patience);
        }

        String prepareAndSign(List<String> unpaid) {
            Chain its = workspace.chains().byId(chainId);
            KeySpec key = its.keys().key(its.network(networkId), null, null);
            DemoDevice demo = DemoDevice.automatic(DemoApps.newest());
            demo.openApp(its.keys().appsFor(key).get(0).name());
            try (DeviceService device = new DeviceService(demo, Timing.REAL)) {
                Account from = Devices.done(new Wallet(device, its).read(List.of(key), step -> {}))
                        .get(0);
                RequestFile file = online(Online.PATIENCE)
                        .prepare(its, its.forms(key.network()).get(0), payments.apply(unpaid), from, true, null);
                Batch batch = Batch.toSign(intake(Json.compact(file.json())).unsigned(Values.NONE), true);
                Signing signing = new Signing(workspace, device);
                while (batch.next().isPresent()) {
                    Reviewed reviewed = signing.review(batch.next().orElseThrow(), new Viewpoint(from, null));
                    batch = signing.save(batch, reviewed, Devices.done(signing.sign(reviewed, step -> {})));
                }
                return Json.compact(batch.signedFile().json());
            }
        }

        private Intake intake(String file) {
            return new Intake(workspace.chains(), file.getBytes(UTF_8), null, null);
        }

        Batch open(String signed) {
            return new Journal(workspace).open(intake(signed).checked(Values.NONE), Values.NONE);
        }

        Sending.Result send(String signed) {
            return send(signed, Online.PATIENCE);
        }

        /** A block follows each transaction that the node takes, as it would while the user waits. */
        private Sending.Result send(String signed, Duration patience) {
            Online online = online(patience);
            return new Sending(workspace, () -> online).send(open(signed), Duration.ZERO, new Sending.Listener() {
                @Override
                public void began(Batch.SignedItem item) {
                    if (item.index() > 0 && storeWhenKilled == null) {
                        chain.makeBlocks();
                    }
                }
            });
        }

        void sendWith(Fault fault, int atRequest, String signed) throws IOException {
            AtomicInteger count = new AtomicInteger();
            server.interfere((request, handler) -> {
                if (storeWhenKilled != null) {
                    return null;
                }
                return count.getAndIncrement() == atRequest ? strike(fault, request, handler) : handler.get();
            });
            Sending.Result result = send(
                    signed, fault == Fault.SILENCE_BEFORE || fault == Fault.SILENCE_AFTER ? PATIENCE : Online.PATIENCE);
            server.interfere((request, handler) -> handler.get());
            if (storeWhenKilled != null) {
                workspace.close();
                Files.write(data.resolve(Store.FILE_NAME), storeWhenKilled);
                storeWhenKilled = null;
                workspace = newWorkspace();
            } else {
                checkAdvice(result);
            }
        }

        private Answer strike(Fault fault, FakeNode.Incoming request, Supplier<Answer> handler) {
            if (fault == Fault.SILENCE_AFTER || fault == Fault.ERROR_AFTER || fault == Fault.KILLED_AFTER) {
                handler.get();
            }
            return switch (fault) {
                // A broken connection takes the same road as a time-out, and is quicker.
                case SILENCE_BEFORE, SILENCE_AFTER -> chain.isSubmission(request) ? FakeNode.hang() : null;
                case RATE_LIMIT -> new Answer(429, "{}");
                case ERROR_BEFORE, ERROR_AFTER -> new Answer(fault == Fault.ERROR_BEFORE ? 503 : 502, "");
                case REFUSAL -> chain.isSubmission(request) ? chain.refusal(request) : new Answer(403, "{}");
                case KILLED_BEFORE, KILLED_AFTER -> kill();
            };
        }

        /** A killed process leaves the store as it is at this moment, and nothing more reaches the node. */
        private Answer kill() {
            try {
                storeWhenKilled = Files.readAllBytes(data.resolve(Store.FILE_NAME));
                return null;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        void finish(String first) {
            List<String> files = new ArrayList<>(List.of(first));
            for (int round = 0; needsWork(files); round++) {
                assertThat(round).as("rounds until all is settled").isLessThan(MOST_ROUNDS);
                letTimePass(round);
                for (String file : List.copyOf(files)) {
                    Online online = online(Online.PATIENCE);
                    if (random.nextBoolean()) {
                        checkAdvice(new Sending(workspace, () -> online).lookUp(open(file), Sending.Listener.NONE));
                    }
                    checkAdvice(send(file));
                    List<String> unpaid = checked(file).stream()
                            .filter(item -> item.state().isDead()
                                    && calledDead.add(item.signed().id()))
                            .flatMap(item -> item.shown().review().recipients().stream())
                            .toList();
                    if (!unpaid.isEmpty()) {
                        files.add(prepareAndSign(unpaid));
                    }
                }
            }
            chain.makeBlocks();
            files.forEach(this::checked);
            assertThat(recipients)
                    .allSatisfy(
                            each -> assertThat(chain.timesPaid(each)).as(each).isEqualTo(1));
        }

        private boolean needsWork(List<String> files) {
            List<Batch.SignedItem> all =
                    files.stream().flatMap(file -> checked(file).stream()).toList();
            return all.stream()
                    .anyMatch(item -> item.state().isOpen()
                            || (item.state().isDead()
                                    && !calledDead.contains(item.signed().id())));
        }

        private void letTimePass(int round) {
            switch (round < ROUGH_ROUNDS ? random.nextInt(4) : 0) {
                case 0 -> chain.makeBlocks();
                case 1 -> chain.dropPool();
                case 2 -> chain.passDeadlines();
                default -> {
                    // The user tries again at once.
                }
            }
        }

        /** The file's items with their saved states, each of which must be true. */
        private List<Batch.SignedItem> checked(String file) {
            List<Batch.SignedItem> items = open(file).signed();
            for (Batch.SignedItem item : items) {
                String id = item.signed().id();
                boolean isTrue =
                        switch (item.state()) {
                            case CONFIRMED -> chain.hasRun(id) || wasMadeAgainAndPaid(item);
                            case APPROVED -> chain.hasRun(id);
                            case SENT -> chain.hasTaken(id);
                            case SIGNED, PREPARED -> !chain.hasTaken(id);
                            case FAILED, EXPIRED, REPLACED -> !chain.hasRun(id);
                            case UNKNOWN -> true;
                        };
                assertThat(isTrue)
                        .as("item %d is %s", item.index(), item.standing())
                        .isTrue();
            }
            return items;
        }

        /** What is made again after it expired has its old nonce and does the same, so that both count as confirmed. */
        private boolean wasMadeAgainAndPaid(Batch.SignedItem item) {
            return calledDead.contains(item.signed().id())
                    && item.shown().review().recipients().stream().allMatch(each -> chain.timesPaid(each) == 1);
        }

        private void checkAdvice(Sending.Result result) {
            if (result.failure() != null
                    && result.batch().items().stream()
                            .noneMatch(item -> item.state().isDead())) {
                assertThat(result.failure().getMessage())
                        .doesNotContainPattern("(?i)prepare\\b[^.]* (again|anew|new)|nothing was sent");
            }
        }

        @Override
        public void close() {
            workspace.close();
            server.close();
        }
    }
}
