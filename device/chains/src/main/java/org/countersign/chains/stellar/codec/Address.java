package org.countersign.chains.stellar.codec;

import java.nio.ByteBuffer;
import java.util.Locale;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Secrets;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/** Anything that is written as a strkey. The text is made only when asked for. */
public record Address(Kind kind, Bytes body) {
    private static final int KEY = 32;
    private static final int HINT = 4;
    private static final int MUXED_TAG = 256;
    private static final int LONGEST_PAYLOAD = 64;

    public enum Kind {
        ACCOUNT('G'),
        MUXED('M'),
        CONTRACT('C'),
        MUXED_CONTRACT('W'),
        POOL('L'),
        BALANCE('B'),
        PRE_AUTHORIZED('T'),
        HASH('X'),
        SIGNED_PAYLOAD('P');

        private final char letter;

        Kind(char letter) {
            this.letter = letter;
        }
    }

    public static Address ofKey(byte[] publicKey) {
        if (publicKey.length != KEY) {
            throw new InputException("bad-key", "A Stellar public key has 32 bytes.", "Check that you have all of it.");
        }
        return new Address(Kind.ACCOUNT, new Bytes(publicKey));
    }

    /** An ordinary or muxed account, as people type or paste it. */
    public static Address parse(String typed) {
        String text = Secrets.refuse(Text.withoutSpace(typed).toUpperCase(Locale.ROOT));
        int length = StrKey.decode(text).map(body -> body.length).orElse(0);
        if ((text.startsWith("G") && length == KEY) || (text.startsWith("M") && length == KEY + Long.BYTES)) {
            return new Address(
                    length == KEY ? Kind.ACCOUNT : Kind.MUXED,
                    new Bytes(StrKey.decode(text).orElseThrow()));
        }
        if ((text.startsWith("C") && length == KEY) || (text.startsWith("W") && length == KEY + Long.BYTES)) {
            throw new InputException(
                    "bad-address",
                    Visible.quote(typed)
                            + " is the address of a contract, not of an account, and an ordinary payment cannot reach it.",
                    "To pay it, build a call of the token's transfer function in Stellar Lab or a wallet, and open that transaction here.");
        }
        if (text.contains("*")) {
            throw new InputException(
                    "bad-address",
                    Visible.quote(typed) + " is a federation name, which only its server can turn into an address.",
                    "Ask for the address that starts with G or M, and for its memo.");
        }
        // A damaged secret key escapes the check above, and must still not be echoed.
        String shown = text.startsWith("S") ? "That" : Visible.quote(typed);
        throw new InputException(
                "bad-address",
                shown + (length > 0 ? " is not an account's address." : " is not a Stellar address, or has a typo."),
                "Copy it again. An account's address starts with G and has 56 characters, or with M and has 69.");
    }

    /** For the places where the network takes no muxed account. */
    public static Address parsePlain(String typed) {
        Address address = parse(typed);
        if (address.kind == Kind.MUXED) {
            throw new InputException(
                    "bad-address", "A muxed address (M...) cannot be used here.", "Use one that starts with G.");
        }
        return address;
    }

    static Address readAccount(XdrReader in) {
        in.only("kind of public key", 0);
        return read(Kind.ACCOUNT, in);
    }

    public static Address readMuxed(XdrReader in) {
        int tag = in.i32();
        return switch (tag) {
            case 0 -> read(Kind.ACCOUNT, in);
            case MUXED_TAG -> readIdAndKey(Kind.MUXED, in);
            default -> throw in.unknown("kind of account", tag);
        };
    }

    public static Address readSoroban(XdrReader in) {
        return switch (in.choice("kind of address", 6)) {
            case 0 -> readAccount(in);
            case 1 -> read(Kind.CONTRACT, in);
            case 2 -> readIdAndKey(Kind.MUXED, in);
            case 3 -> readBalance(in);
            case 4 -> read(Kind.POOL, in);
            default -> {
                in.markBeyondApp();
                yield readIdAndKey(Kind.MUXED_CONTRACT, in);
            }
        };
    }

    static Address readSigner(XdrReader in) {
        return switch (in.choice("kind of signer", 4)) {
            case 0 -> read(Kind.ACCOUNT, in);
            case 1 -> read(Kind.PRE_AUTHORIZED, in);
            case 2 -> read(Kind.HASH, in);
            default ->
                written(
                        Kind.SIGNED_PAYLOAD,
                        new XdrWriter()
                                .raw(in.hash().array())
                                .opaque(in.opaque("a signer's payload", LONGEST_PAYLOAD)
                                        .array()));
        };
    }

    static Address readBalance(XdrReader in) {
        in.only("kind of balance id", 0);
        return written(
                Kind.BALANCE, new XdrWriter().raw(new byte[1]).raw(in.hash().array()));
    }

    static Address read(Kind kind, XdrReader in) {
        return new Address(kind, in.hash());
    }

    /** XDR has the id first, and a strkey has it last. */
    private static Address readIdAndKey(Kind kind, XdrReader in) {
        long id = in.i64();
        return written(kind, new XdrWriter().raw(in.hash().array()).i64(id));
    }

    private static Address written(Kind kind, XdrWriter body) {
        return new Address(kind, new Bytes(body.bytes()));
    }

    /** As a MuxedAccount, which for an ordinary account is also its PublicKey. */
    public XdrWriter write(XdrWriter out) {
        return (kind == Kind.MUXED ? out.i32(MUXED_TAG).i64(muxedId()) : out.i32(0)).raw(body.array(), 0, KEY);
    }

    /** The account or contract that holds a muxed address's funds; any other address is its own. */
    public Address base() {
        return isMuxed() ? new Address(kind == Kind.MUXED ? Kind.ACCOUNT : Kind.CONTRACT, body.slice(0, KEY)) : this;
    }

    public boolean isMuxed() {
        return kind == Kind.MUXED || kind == Kind.MUXED_CONTRACT;
    }

    /** Unsigned. */
    public long muxedId() {
        return ByteBuffer.wrap(body.array()).getLong(KEY);
    }

    /** What an envelope says of the key that made a signature. */
    public Bytes hint() {
        return body.slice(KEY - HINT, KEY);
    }

    @Override
    public String toString() {
        return StrKey.encode(kind.letter, body.array());
    }
}
