package org.countersign.chains.stellar.review;

import java.util.List;
import java.util.Optional;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Signatures;

/** Our rows for the signatures that are already there. */
final class SignatureRows {
    private SignatureRows() {}

    static void explain(ReviewWriter out, List<Signatures.Finding> findings) {
        findings.forEach(finding -> explain(out, finding));
    }

    private static void explain(ReviewWriter out, Signatures.Finding finding) {
        Address signer = finding.signer();
        Optional<String> fault = finding.fault(out.network());
        String verdict = fault.isPresent() ? "NOT VALID" : "Valid";
        out.group("Existing signature", signer == null ? "Not checked: its key is not named here" : verdict, () -> {
            if (signer != null) {
                out.address("By", signer);
            }
            out.code("Key ends in", finding.signature().hint().hex())
                    .code("Signature", finding.signature().value().hex());
        });
        out.deviceNote("The Ledger does not show existing signatures.");
        fault.ifPresent(
                why -> out.caution("bad-existing-signature", why + " The network refuses whatever carries it."));
    }
}
