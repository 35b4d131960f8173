package org.countersign.app.online.polkadot;

import java.math.BigInteger;
import java.util.Optional;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Status;
import org.countersign.app.online.Status.Stage;
import org.countersign.chains.Signed;
import org.countersign.chains.polkadot.NetworkGuide;

/** Nodes keep no index by id, so a transaction is found as the finalized block in which its sender's nonce passed it. */
record Tracker(Rpc rpc, Signed signed, NetworkGuide.Trace trace) {
    /** Most nodes have forgotten the state of blocks long before this. */
    private static final long FARTHEST = 1 << 13;

    private static final Status TOO_OLD = new Status(
            Stage.UNTRACKED,
            "This node cannot tell whether it was this transaction that used its nonce. Look its id up in an explorer.");

    Status status() {
        String finalized = rpc.finalizedHash();
        long head = rpc.number(finalized);
        if (!isUsed(finalized)) {
            return notInABlock(head);
        }
        try {
            return firstUse(head).map(this::inBlock).orElse(TOO_OLD);
        } catch (NodeException e) {
            if (!e.explanation().code().equals(Rpc.ERROR)) {
                throw e;
            }
            return TOO_OLD;
        }
    }

    /** An account that is gone may have been emptied by this very transaction. */
    private boolean isUsed(String blockHash) {
        return rpc.account(rpc.guide().account(trace.sender()), blockHash)
                .map(account -> account.nonce().compareTo(trace.nonce()) > 0)
                .orElse(true);
    }

    private Status notInABlock(long head) {
        boolean expired = trace.period() > 0
                && Optional.ofNullable(trace.blockHash())
                        .flatMap(rpc::knownNumber)
                        .filter(birth -> head >= birth + trace.period())
                        .isPresent();
        if (expired) {
            return new Status(
                    Stage.FAILED,
                    "It has expired, and the account's nonce is unused. Unless the account was emptied and funded again since, it was never included.");
        }
        return BigInteger.valueOf(rpc.nextNonce(trace.sender())).compareTo(trace.nonce()) > 0
                ? new Status(Stage.PENDING, "A transaction with this nonce is waiting for a finalized block.")
                : new Status(Stage.UNSEEN, "The node knows no transaction with this nonce.");
    }

    /** Steps back in doubling strides to a block before the nonce was used, then halves the gap. */
    private Optional<Long> firstUse(long head) {
        long used = head;
        long unused = -1;
        for (long back = 1; unused < 0; back *= 2) {
            if (back > FARTHEST || used == 0) {
                return Optional.empty();
            }
            long number = Math.max(0, head - back);
            if (isUsed(rpc.blockHash(number))) {
                used = number;
            } else {
                unused = number;
            }
        }
        while (used - unused > 1) {
            long middle = (used + unused) / 2;
            if (isUsed(rpc.blockHash(middle))) {
                used = middle;
            } else {
                unused = middle;
            }
        }
        return Optional.of(used);
    }

    private Status inBlock(long number) {
        String hash = rpc.blockHash(number);
        int index = rpc.extrinsics(hash).indexOf(signed.text());
        if (index < 0) {
            return rpc.account(rpc.guide().account(trace.sender()), hash).isEmpty()
                    ? TOO_OLD
                    : new Status(
                            Stage.FAILED,
                            "Another transaction used its nonce in block " + number
                                    + ", so this one cannot be included.");
        }
        long runtime = rpc.runtimeWithMetadata(rpc.blockHash(number - 1));
        return rpc.guide()
                .failures(runtime, rpc.events(hash), index)
                .map(failures -> failures.isEmpty()
                        ? new Status(Stage.CONFIRMED, "Confirmed in block " + number + ".")
                        : new Status(
                                Stage.FAILED,
                                "It is in block " + number + " and paid its fee, but a call in it failed with "
                                        + NodeException.quote(failures.get(0))
                                        + ". An explorer shows whether others in it went through."))
                .orElse(new Status(
                        Stage.UNTRACKED,
                        "It is in block " + number + ". Only an explorer can tell whether its call succeeded."));
    }
}
