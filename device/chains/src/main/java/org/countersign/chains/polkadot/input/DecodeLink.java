package org.countersign.chains.polkadot.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.countersign.chains.InputException;
import org.countersign.chains.Options;
import org.countersign.chains.polkadot.codec.BuiltInNetworks;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/**
 * A polkadot-js link that ends in {@code #/extrinsics/decode/0x…}. Nothing is fetched.
 *
 * @param node the endpoint that it was made for, or empty
 */
public record DecodeLink(byte[] bytes, String node) {
    private static final String MARK = "/extrinsics/decode/";
    private static final Pattern NODE = Pattern.compile("[?&]rpc=([^&#]{1,300})");

    public static boolean isOne(Input input) {
        return !input.isJson() && Text.withoutSpace(input.text()).contains(MARK);
    }

    public static DecodeLink read(Input input) {
        String link = Text.withoutSpace(input.text());
        int mark = link.indexOf(MARK);
        byte[] bytes = Text.hex(link.substring(mark + MARK.length()))
                .orElseThrow(() -> InputException.malformed("The link does not end in whole hex."));
        Matcher node = NODE.matcher(link.substring(0, mark));
        try {
            return new DecodeLink(bytes, node.find() ? URLDecoder.decode(node.group(1), UTF_8) : "");
        } catch (IllegalArgumentException e) {
            throw InputException.malformed("The node's address in the link is damaged.");
        }
    }

    /** The built-in network whose public node the link names. */
    public Optional<NetworkProfile> network() {
        String url = node.replaceFirst("/$", "");
        return BuiltInNetworks.ALL.stream()
                .filter(profile -> BuiltInNetworks.isNodeOf(profile, url))
                .findFirst();
    }

    public Options on(Options options) {
        return network()
                .map(profile -> new Options(options.agree(profile.network()), options.values()))
                .orElse(options);
    }

    public List<Warning> notices() {
        if (node.isEmpty() || network().isPresent()) {
            return List.of();
        }
        return List.of(
                new Warning(
                        Warning.Severity.CAUTION,
                        "link-network",
                        "The link was made for the node " + Visible.quote(node)
                                + ". Check that it serves the network of this review: the same call data means other things elsewhere."));
    }
}
