package org.countersign.chains.polkadot.effects;

import static org.assertj.core.api.Assertions.assertThat;

import org.countersign.chains.review.Effect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A runtime may change a call under its old name. No rule may then pass over what it was not written for. */
class PolkadotStrictEffectsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            withdraw_unbonded(num_slashing_spans: u32 | withdraw_unbonded(num_slashing_spans: Account | Staking.withdraw_unbonded(A)
            withdraw_unbonded(num_slashing_spans: u32 | withdraw_unbonded(num_slashing_spans: Balance | Staking.withdraw_unbonded(5c)
            max_additional: Balance  | max_additional: u32       | Staking.bond_extra(5)
            touch(id: u32            | touch(id: Account         | Assets.touch(A)
            price: Option<Balance>, w | price: BondExtra, w      | Nfts.set_price(7, 42, FreeBalance(5c), None)
            Send, Receive            | Send, Receive, Both       | Nfts.claim_swap(7, 42, 8, 1, Some((5c, Both)))
            Locked3x                 | Locked3x, Locked9x        | ConvictionVoting.delegate(1, A, Locked9x, 5c)
            Tuple<Perbill, Account>  | Tuple<u32, Account>       | NominationPools.set_commission(3, Some((5, A)))
            remark(remark: Vec<u8>   | remark(remark: Account    | System.remark(A)
            remark(remark: Vec<u8>   | run(remark: Vec<u8>       | System.run("a")
            new_coldkey_hash: H256   | new_coldkey_hash: Vec<u8> | SubtensorModule.announce_coldkey_swap("a")
            V5(Xcm)                  | V5(Xcm), Raw(Xcm)         | PolkadotXcm.execute(Raw([TransferAsset([((1, Here), Fungible(5c))], (0, Here))]), (1, 1))
            ClearOrigin,             | ClearOrigin(Account),     | PolkadotXcm.execute(V5([ClearOrigin(A)]), (1, 1))
            Definite(Assets)         | Except(WildAsset)         | PolkadotXcm.execute(V5([DepositAsset(Except(All), (0, Here))]), (1, 1))
            Teleport(AssetFilter)    | Burn(AssetFilter)         | PolkadotXcm.execute(V5([InitiateTransfer((1, Here), None, false, [Burn(Wild(All))], [])]), (1, 1))
            """)
    void aChangedCallIsNotUnderstood(String declared, String changed, String call) {
        TestRuntime runtime = TestRuntime.declared(text -> text.replace(declared, changed));

        assertThat(runtime.review(call).effects().all())
                .extracting(Effect::kind)
                .containsExactly(Effect.Kind.UNKNOWN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            to: u32, amount: u64  | 1, 5000  | Call Stranger.give with amount 5000.
            to: u32, share: u128  | 1, 5000  | Call Stranger.give with share 5000.
            asset: u32, amount: Balance | 1, 5000 | Call Stranger.give with amount 5000 base units.
            """)
    void anUnknownCallGivesEveryNumberThatMayBeAnAmount(String fields, String values, String sentence) {
        TestRuntime runtime =
                TestRuntime.declared(text -> text.replace("to: Option<Account>, amount: Balance", fields));

        assertThat(runtime.review("Stranger.give(" + values + ")")
                        .effects()
                        .all()
                        .get(0)
                        .text())
                .isEqualTo(sentence);
    }

    @Test
    void anAccountThatOnlyASentenceNamesIsStillChecked() {
        TestRuntime sample = TestRuntime.sample();

        assertThat(sample.review("Staking.nominate([A, B])").effects().addresses())
                .contains(sample.address("A"), sample.address("B"));
        assertThat(sample.review("Recovery.create_recovery([A, B], 1, 0)").recipients())
                .containsExactly(sample.address("A"), sample.address("B"));
        assertThat(sample.review("Assets.transfer_approved(1984, B, A, 5)").recipients())
                .containsExactly(sample.address("A"));
    }
}
