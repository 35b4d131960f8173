package org.countersign.app.core.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import org.countersign.app.store.TransactionState;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AdviceTest {
    @ParameterizedTest
    @EnumSource(TransactionState.class)
    void advisesPreparingAgainOnlyWhatIsDead(TransactionState state) {
        assertThat(Advice.after(state).contains("prepare it again")).isEqualTo(state.isDead());
    }

    @ParameterizedTest
    @EnumSource(names = {"SIGNED", "SENT", "UNKNOWN", "APPROVED"})
    void warnsAgainstASecondPaymentWhileTheFirstMayStillBeMade(TransactionState state) {
        assertThat(Advice.after(state)).containsPattern("(?i)do not (make a new payment|propose or pay it again)");
    }
}
