package org.countersign.chains.stellar.input;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.Signatures;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.codec.XdrReader;
import org.countersign.chains.stellar.review.LinkDetails;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Secrets;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/**
 * A SEP-7 link.
 *
 * @param pays whether it asks for a payment, rather than holding a transaction
 * @param encoded its parameters, still percent-encoded
 */
public record Sep7Link(boolean pays, Map<String, String> encoded) {
    private static final String SCHEME = "web+stellar:";
    private static final String PASSPHRASE = "network_passphrase";
    private static final int MOST_PARAMETERS = 32;
    private static final int LONGEST_NOTE = 300;
    private static final Set<String> COMMON = Set.of(PASSPHRASE, "msg", "callback", "origin_domain", "signature");
    private static final Set<String> OF_TRANSACTION = Set.of("xdr", "pubkey", "replace", "chain");
    private static final Set<String> OF_PAYMENT =
            Set.of("destination", "amount", "asset_code", "asset_issuer", "memo", "memo_type");

    public static boolean isOne(Input input) {
        return input.text().regionMatches(true, 0, SCHEME, 0, SCHEME.length());
    }

    public static Sep7Link parse(Input input) {
        if (input.text().length() > 4 * XdrReader.MOST_BYTES) {
            throw XdrReader.tooLarge();
        }
        // Mail wraps a long link, and a web page's source escapes its ampersands.
        String text = input.text()
                .lines()
                .map(Text::strip)
                .collect(Collectors.joining())
                .replace("&amp;", "&");
        String[] halves = text.substring(SCHEME.length()).split("\\?", 2);
        // SEP-7 has no slashes here, but browsers and some wallets add them.
        String operation = halves[0].toLowerCase(Locale.ROOT).replaceAll("^//|/$", "");
        if (halves.length < 2 || !(operation.equals("tx") || operation.equals("pay"))) {
            throw InputException.malformed("A Stellar link starts with web+stellar:tx? or web+stellar:pay?.");
        }
        Sep7Link link = new Sep7Link(operation.equals("pay"), parameters(halves[1]));
        link.check();
        return link;
    }

    private static Map<String, String> parameters(String query) {
        String[] pairs = query.split("&", MOST_PARAMETERS + 1);
        if (pairs.length > MOST_PARAMETERS) {
            throw InputException.malformed("The link has more than " + MOST_PARAMETERS + " parameters.");
        }
        Map<String, String> parameters = new TreeMap<>();
        for (String pair : pairs) {
            String[] parts = pair.split("=", 2);
            if (!pair.isEmpty()
                    && parameters.put(Text.withoutSpace(parts[0]), parts.length < 2 ? "" : parts[1]) != null) {
                throw InputException.malformed("The link gives " + Visible.quote(parts[0]) + " twice.");
            }
        }
        return parameters;
    }

    /** Everything that a review will show is read once here, so that showing it cannot fail. */
    private void check() {
        encoded.keySet().forEach(this::bytes);
        List.of("callback", "origin_domain").forEach(this::text);
        signer();
        if (has("replace")) {
            throw new InputException(
                    "unsupported-link",
                    "The link asks the wallet to fill in parts of its transaction, which Countersign does not do.",
                    "Ask for the finished transaction.");
        }
        if (has("origin_domain") && !has("signature")) {
            throw new InputException(
                    "unsigned-link",
                    "The link names a site as its origin but lacks that site's signature, so it may be forged.",
                    "Do not sign it. Get a new link from the site itself.");
        }
        if (text("msg")
                .filter(note -> note.codePointCount(0, note.length()) > LONGEST_NOTE)
                .isPresent()) {
            throw InputException.malformed("The link's message is longer than " + LONGEST_NOTE + " characters.");
        }
    }

    public boolean has(String name) {
        return !encoded.getOrDefault(name, "").isEmpty();
    }

    /** A plus sign stays one, as Base64 needs. */
    public byte[] bytes(String name) {
        byte[] text = Text.bytes(encoded.getOrDefault(name, ""));
        ByteArrayOutputStream value = new ByteArrayOutputStream();
        for (int index = 0; index < text.length; index++) {
            if (text[index] != '%') {
                value.write(text[index]);
            } else if (index + 2 < text.length
                    && HexFormat.isHexDigit(text[index + 1])
                    && HexFormat.isHexDigit(text[index + 2])) {
                value.write(HexFormat.fromHexDigit(text[++index]) << 4 | HexFormat.fromHexDigit(text[++index]));
            } else {
                throw InputException.malformed("The link's " + Visible.quote(name) + " has a broken % escape.");
            }
        }
        return value.toByteArray();
    }

    public Optional<String> text(String name) {
        return !has(name)
                ? Optional.empty()
                : Optional.of(Secrets.refuse(Text.utf8(bytes(name))
                        .orElseThrow(() -> InputException.malformed("The link's " + name + " is not UTF-8 text."))));
    }

    public String required(String name) {
        return text(name).orElseThrow(() -> InputException.malformed("The link has no " + name + "."));
    }

    /** A link that names no network is for the public one. */
    private StellarNetwork network() {
        return text(PASSPHRASE)
                .map(passphrase -> StellarNetwork.withPassphrase(passphrase.replace('+', ' '))
                        .orElseThrow(() -> new InputException(
                                "unknown-network",
                                "The link is for the network " + Visible.quote(passphrase) + ".",
                                "Countersign signs only for the public network, testnet and futurenet.")))
                .orElse(StellarNetwork.PUBLIC);
    }

    public Options on(Options options) {
        Network named = network().network();
        Network chosen = options.networkOr(named);
        if (!has(PASSPHRASE) && !chosen.equals(named)) {
            throw new InputException(
                    "wrong-network",
                    networkClause() + ", but " + chosen.label() + " is selected.",
                    "Choose the public network, or ask for a link with the right " + PASSPHRASE + ".");
        }
        return new Options(options.agree(named), options.values());
    }

    /** No choice of network can mend a link that disagrees with its own transaction. */
    public void refuseIfSignedElsewhere(Options options) {
        Optional<StellarNetwork> signedFor = pays
                ? Optional.empty()
                : Signatures.of(envelope(), ReadOptions.coSigners(options)).network();
        if (signedFor.isPresent() && signedFor.get() != network()) {
            throw new InputException(
                    "wrong-network",
                    networkClause() + ", but its transaction has a signature for the "
                            + signedFor.get().label() + ".",
                    "Ask for a link with the right " + PASSPHRASE + ", or for the transaction alone.");
        }
    }

    private String networkClause() {
        return has(PASSPHRASE)
                ? "The link's " + PASSPHRASE + " is that of the " + network().label()
                : "The link has no " + PASSPHRASE + ", which makes it one for the "
                        + network().label();
    }

    public Envelope envelope() {
        if (pays) {
            throw new InputException(
                    "not-signed", "This link asks for a payment, and holds no transaction.", "Sign it first.");
        }
        return Envelope.read(XdrInput.bytes(Input.of(required("xdr"))));
    }

    /** Who is asked to sign. */
    private Optional<Address> signer() {
        return pays
                ? Optional.empty()
                : text("pubkey").map(address -> Address.parse(address).base());
    }

    public LinkDetails details() {
        return new LinkDetails(
                signer().orElse(null),
                text("msg").orElse(null),
                text("callback").orElse(null),
                text("origin_domain").orElse(null),
                encoded.keySet().stream()
                        .filter(name -> !COMMON.contains(name) && !(pays ? OF_PAYMENT : OF_TRANSACTION).contains(name))
                        .toList());
    }
}
