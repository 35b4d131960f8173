package org.countersign.app.window.receive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.app.online.solar.FakeSolar.RECIPIENT;
import static org.countersign.app.online.solar.FakeSolar.SENDER;
import static org.countersign.app.online.solar.SolarRecords.transfer;

import java.util.List;
import java.util.Optional;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.online.solar.SolarRecords;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.window.testing.TestSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AccountActivityViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private final FakeNode node = session.goOnline();

    private AccountActivityViewModel entered() {
        AccountActivityViewModel model = new AccountActivityViewModel(
                session.watchAccount("solar", "testnet", SENDER, "Club"),
                session.workspace.store(),
                session.mode,
                session.background,
                session.texts);
        model.enter();
        session.settle();
        return model;
    }

    @Test
    void marksDustFromALookAlikeAndShowsWhatAMemoHides() {
        new FakeSolar(node);
        SolarRecords.list(
                node,
                SENDER,
                transfer(RECIPIENT.substring(0, 9) + "x" + RECIPIENT.substring(10), SENDER, 1, "a\u202eb"),
                transfer(SENDER, RECIPIENT, 500_000_000, ""));
        List<ActivityLines.Line> lines = entered().lines;

        assertThat(lines)
                .extracting(ActivityLines.Line::title)
                .containsExactly("Received 0.00000001 tSXP", "Sent 5 tSXP");
        assertThat(lines).extracting(ActivityLines.Line::dust).containsExactly(true, false);
        assertThat(lines.get(0).lookAlike()).contains(RECIPIENT);
        assertThat(lines.get(0).notes().get(0)).contains("memo").doesNotContain("\u202e");
        assertThat(lines.get(1).lookAlike()).isEmpty();
    }

    @Test
    void marksTheLaterOfTwoPayersThatLookAlikeWhateverItPays() {
        new FakeSolar(node);
        SolarRecords.list(
                node,
                SENDER,
                transfer(RECIPIENT.substring(0, 9) + "x" + RECIPIENT.substring(10), SENDER, 900_000_000, ""),
                transfer(RECIPIENT, SENDER, 500_000_000, ""));

        assertThat(entered().lines)
                .extracting(line -> line.lookAlike().isEmpty())
                .containsExactly(false, true);
    }

    @Test
    void asksNothingOffline() {
        session.mode.set(false);
        assertThat(entered().source.get()).contains("signed here");
        assertThat(node.requests()).isEmpty();
    }

    @Test
    void saysWhenNodesKeepNoList() {
        session.mode.set(false);
        AccountActivityViewModel model = entered();
        model.question.answer.set(Optional.of(Optional.empty()));
        session.settle();
        assertThat(model.source.get()).contains("keeps no list");
    }
}
