package org.countersign.chains;

import java.util.List;

/**
 * How a transaction's signatures stand against some {@link SigningRule}s. The signatures are verified; the rules are
 * only as good as their source.
 *
 * @param strangers how many signatures are by none of the signers
 */
public record Quorum(List<Approval> approvals, int strangers) {
    /** @param account empty for signers that the transaction itself asks for */
    public record Approval(String account, long needed, List<Signer> signers) {
        public long weight() {
            return signers.stream()
                    .filter(Signer::signed)
                    .mapToLong(Signer::weight)
                    .sum();
        }

        public boolean isEnough() {
            return weight() >= needed;
        }

        private boolean ownKeyIsEnough() {
            return signers.stream().anyMatch(signer -> signer.address.equals(account) && signer.weight >= needed);
        }
    }

    public record Signer(String address, long weight, boolean signed) {}

    public boolean isEnough() {
        return approvals.stream().allMatch(Approval::isEnough);
    }

    /** Whether it takes more than one account's own key. */
    public boolean isShared() {
        return approvals.size() > 1 || !approvals.stream().allMatch(Approval::ownKeyIsEnough);
    }
}
