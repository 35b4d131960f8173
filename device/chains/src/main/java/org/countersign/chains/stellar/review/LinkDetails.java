package org.countersign.chains.stellar.review;

import java.util.List;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/**
 * What a SEP-7 link says besides its transaction. None of it is signed.
 *
 * @param signer who is asked to sign
 * @param ignored the names of parameters that such a link does not have
 */
public record LinkDetails(
        @Nullable Address signer,
        @Nullable String message,
        @Nullable String callback,
        @Nullable String origin,
        List<String> ignored) {
    public static final LinkDetails NONE = new LinkDetails(null, null, null, null, List.of());

    public void explain(ReviewWriter out) {
        out.textIfPresent("Link's message (unverified, not signed)", message);
        if (callback != null) {
            out.note(
                    "link-callback",
                    "The link wants the signed transaction sent to " + callback.replaceFirst("^url:", "")
                            + " and not to the network. Countersign does not send it there.");
        }
        if (origin != null) {
            out.caution(
                    "unverified-origin",
                    "The link claims to come from " + Visible.quote(origin)
                            + ". That cannot be checked offline, and anyone can claim it.");
        }
        ignored.forEach(name -> out.caution(
                "ignored-parameter",
                "The link's " + Visible.quote(name) + " is not a part of such a link, and was left out."));
    }
}
