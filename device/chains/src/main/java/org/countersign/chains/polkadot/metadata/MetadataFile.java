package org.countersign.chains.polkadot.metadata;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.countersign.chains.InputException;
import org.countersign.chains.polkadot.codec.ScaleWriter;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Text;

/** Finds runtime metadata in the forms that it is saved in: raw, as hex, or as a node's JSON-RPC reply. */
public final class MetadataFile {
    static final String SUBJECT = "The metadata";
    public static final String WHERE_TO_GET = "On a computer that is online, save a node's reply to state_call"
            + " [\"Metadata_metadata_at_version\", \"0x0f000000\"].";

    private static final byte[] MAGIC = "meta".getBytes(US_ASCII);
    private static final int LONGEST_WRAPPER = 5;
    private static final int HEAD = LONGEST_WRAPPER + MAGIC.length + 1;

    private MetadataFile() {}

    /** Whether this looks like metadata in any of its forms. */
    public static boolean isOne(Input input) {
        if (start(input.bytes()) >= 0) {
            return true;
        }
        String head = input.text().substring(0, Math.min(input.text().length(), 100));
        return Pattern.compile("(?i)(^(0x)?|\"result\"\\s*:\\s*\"0x)(\\p{XDigit}{2}){0,5}6d657461(0e|0f|10)")
                .matcher(head)
                .find();
    }

    /** The bytes from "meta" on. */
    static byte[] unwrap(byte[] file) {
        if (file.length > Input.MOST_BYTES) {
            throw Input.tooLarge();
        }
        byte[] bytes = start(file) >= 0 ? file : fromText(Input.of(file));
        int start = start(bytes);
        if (start < 0) {
            throw notMetadata();
        }
        if (start > 0 && !isLength(bytes, 0, start) && !(bytes[0] == 1 && isLength(bytes, 1, start))) {
            throw InputException.malformed(SUBJECT + " is not as long as it says.");
        }
        return start == 0 ? bytes : Arrays.copyOfRange(bytes, start, bytes.length);
    }

    private static byte[] fromText(Input input) {
        String hex = input.isJson() ? input.json().path("result").asText() : input.text();
        return Text.hex(hex).orElseThrow(MetadataFile::notMetadata);
    }

    /** Where the magic word stands, behind at most an Option's byte and a length. */
    private static int start(byte[] bytes) {
        for (int at = 0; at <= LONGEST_WRAPPER && bytes.length >= HEAD; at++) {
            int version = bytes[at + MAGIC.length];
            if (Arrays.equals(bytes, at, at + MAGIC.length, MAGIC, 0, MAGIC.length) && version >= 0 && version < ' ') {
                return at;
            }
        }
        return -1;
    }

    private static boolean isLength(byte[] bytes, int from, int to) {
        byte[] length = new ScaleWriter().index(bytes.length - to).toBytes();
        return Arrays.equals(bytes, from, to, length, 0, length.length);
    }

    private static InputException notMetadata() {
        return new InputException("not-metadata", "The file holds no runtime metadata.", WHERE_TO_GET);
    }
}
