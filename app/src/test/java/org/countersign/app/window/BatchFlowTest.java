package org.countersign.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.app.online.solar.FakeSolar.RECIPIENT;
import static org.countersign.app.online.solar.FakeSolar.SENDER;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.countersign.app.online.Answer;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.testing.FakeNode;
import org.countersign.chains.Chain;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Stopping, resuming and looking up, against a Solar node on loopback. */
class BatchFlowTest {
    /** The Solar app takes 127 in a transaction. */
    private static final List<String> RECIPIENTS = FakeSolar.recipients(256);

    @RegisterExtension
    final WindowDriver window = new WindowDriver();

    private final FakeNode server = new FakeNode();
    private final FakeSolar solar = new FakeSolar(server);

    @BeforeEach
    void goOnlineWithATestnetAccount() {
        Chain chain = window.services().chains().byId("solar");
        new NodeSettings(window.backend.workspace.store())
                .saveUrl(chain, chain.network("testnet"), "node", server.url());
        window.press("to-settings").press("online");
        window.press("to-accounts")
                .press("otherWays")
                .choose("network", "testnet")
                .sees(SENDER)
                .press("add-0")
                .sees("Not yet verified");
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private void signTheFirstOfThree() {
        window.press("to-send").desktop.clipboard =
                RECIPIENTS.stream().map(address -> address + ",0.1\n").collect(Collectors.joining());
        window.press("pasteList").sees("256 rows").press("review").sees("number 1 of 3");
        look("review-many");
        window.signAndApprove().sees("number 2 of 3").press("back").sees("1 of 3 signed", "Not paid yet (256)");
    }

    private void look(String name) {
        org.testfx.util.WaitForAsyncUtils.waitForFxEvents();
        Screenshots.save(window, Path.of("target", "screens", name + "-light.png"));
    }

    @Test
    void resumesAfterARestartWithTheRestOnlyAndShowsEachItemsOwnState() {
        signTheFirstOfThree();
        look("batch-stopped");
        window.restart();
        window.press("to-send").sees("is not finished");
        assertThat(window.isUsable("lastTime")).isFalse();
        look("send-unfinished");
        window.press("to-history").press("unfinished").sees("Not signed");
        look("history-unfinished");
        window.openRow("entries", 0).press("signRest").sees("number 2 of 3").signAndApprove();
        window.sees("number 3 of 3").signAndApprove().sees("Signed and verified");

        server.interfere((request, handler) ->
                solar.isSubmission(request) && solar.accepted().size() == 1 ? solar.refusal(request) : handler.get());
        window.press("broadcast")
                .sees("1 of 3 sent", "Paid (127)", "Not paid yet (129)", "fee is too low", "Send the rest");
        look("batch-refused");
        server.interfere((request, handler) -> handler.get());
        solar.makeBlocks();
        window.press("broadcast").sees("3 of 3 sent, 3 confirmed", "Paid (256)");
        assertThat(RECIPIENTS).allMatch(address -> solar.timesPaid(address) == 1);
        window.press("back").sees("Nothing is unfinished");
    }

    @Test
    void fillsInOnlyThoseWhoWereNotPaidOnceTheRestIsDiscarded() {
        signTheFirstOfThree();
        window.press("broadcast").sees("1 of 3 sent").press("discardRest");
        window.sees("Fill in those who were not paid")
                .press("lastTime")
                .sees("129 rows", "12.9 tSXP to 129 recipients");
    }

    private void sendIntoSilence() {
        window.composeSolar(RECIPIENT, "5", 7).signAndApprove();
        server.interfere((request, handler) -> {
            Answer answer = handler.get();
            return solar.accepted().isEmpty() ? answer : new Answer(502, "");
        });
        window.press("broadcast").sees("Outcome unknown", "Do not make a new payment");
    }

    @Test
    void looksUpALostAnswerAndSendsNothingMore() {
        sendIntoSilence();
        look("outcome-unknown");
        server.interfere((request, handler) -> handler.get());
        window.press("lookUp").sees("Confirmed in block 9001");
        assertThat(server.requests()).containsOnlyOnce("POST /transactions");
    }

    @Test
    void warnsOfTheSamePaymentAndFollowsTheFirstInTheBackgroundAfterARestart() {
        sendIntoSilence();
        window.press("to-settings").press("online");
        window.composeSolar(RECIPIENT, "5", 8).sees("Both could go through", "Tick each red warning");
        window.press("to-settings").press("online");
        window.await("the saved setting", () -> new NodeSettings(window.backend.workspace.store()).isOnline());
        window.restart(() -> server.interfere((request, handler) -> handler.get()));
        window.press("to-history")
                .sees("Confirmed")
                .openRow("entries", 0)
                .sees("Confirmed in block 9001", "Claimed: Next nonce");
    }
}
