package org.countersign.chains.stellar.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/**
 * XLM, or a code together with its issuer.
 *
 * @param paddedCode four or twelve bytes; none for XLM
 */
public record Asset(Bytes paddedCode, @Nullable Address issuer) {
    public static final int DECIMALS = 7;
    public static final String XLM = "XLM";
    public static final Asset NATIVE = new Asset(new Bytes(new byte[0]), null);

    /** The tag that a trustline gives a pool's shares. */
    static final int POOL_SHARE = 3;

    private static final int SHORT_CODE = 4;
    private static final int LONG_CODE = 12;
    private static final int CONTRACT_ID_PREIMAGE = 8;

    public static Asset issued(String code, Address issuer) {
        int length = checkCode(code).length() <= SHORT_CODE ? SHORT_CODE : LONG_CODE;
        return new Asset(new Bytes(Arrays.copyOf(code.getBytes(US_ASCII), length)), issuer);
    }

    public static String checkCode(String code) {
        if (!isCode(code)) {
            throw new InputException(
                    "bad-asset",
                    Visible.quote(code) + " is not an asset code.",
                    "Write 1 to 12 letters or digits, in the issuer's own upper and lower case.");
        }
        return code;
    }

    public static boolean isCode(String code) {
        return code.matches("[A-Za-z0-9]{1,12}");
    }

    static Asset read(XdrReader in) {
        return readAfter(in.choice("kind of asset", 3), in);
    }

    static Asset readAfter(int tag, XdrReader in) {
        return tag == 0 ? NATIVE : new Asset(readCode(tag, in), Address.readAccount(in));
    }

    static Bytes readCode(int tag, XdrReader in) {
        if (tag != 1 && tag != 2) {
            throw in.unknown("kind of asset code", tag);
        }
        return in.fixed(tag == 1 ? SHORT_CODE : LONG_CODE);
    }

    /** A long code keeps five characters, so that it cannot pass for a short one. */
    public static String spell(Bytes padded) {
        int least = padded.length() == LONG_CODE ? SHORT_CODE + 1 : 0;
        int end = padded.length();
        while (end > least && padded.array()[end - 1] == 0) {
            end--;
        }
        return padded.slice(0, end).escaped();
    }

    public String code() {
        return issuer == null ? XLM : spell(paddedCode);
    }

    public Coin coin() {
        return new Coin(code(), DECIMALS);
    }

    public XdrWriter write(XdrWriter out) {
        return issuer == null
                ? out.i32(0)
                : issuer.write(
                        out.i32(paddedCode.length() == SHORT_CODE ? 1 : 2).raw(paddedCode.array()));
    }

    /** The contract through which Soroban moves this asset. */
    Address contract(StellarNetwork network) {
        XdrWriter preimage =
                new XdrWriter().i32(CONTRACT_ID_PREIMAGE).raw(network.id()).i32(1);
        return new Address(
                Address.Kind.CONTRACT, new Bytes(Hashes.sha256(write(preimage).bytes())));
    }

    /** With its issuer in full. */
    @Override
    public String toString() {
        return issuer == null ? XLM : code() + " issued by " + issuer;
    }
}
