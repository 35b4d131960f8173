package org.countersign.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.countersign.app.core.ChainWords;
import org.countersign.app.files.ContactsCsv;
import org.countersign.app.files.RequestFile;
import org.countersign.app.store.Contact;
import org.countersign.chains.Chain;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.codec.Base58;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;

/** Input of any size, made up. */
public final class Samples {
    private Samples() {}

    public static String solarAddress(int number) {
        return Base58.encodeChecked(ByteBuffer.allocate(21)
                .put((byte) 0x3f)
                .put(scrambled(number), 0, 20)
                .array());
    }

    private static byte[] scrambled(int number) {
        return Hashes.sha256(ByteBuffer.allocate(4).putInt(number).array());
    }

    public static byte[] solarTransfer(int recipients) {
        return IntStream.range(0, recipients)
                .mapToObj(number -> "{\"amount\":\"1\",\"recipientId\":\"" + solarAddress(number) + "\"}")
                .collect(Collectors.joining(
                        ",",
                        "{\"type\":6,\"nonce\":1,\"fee\":50000000,\"senderPublicKey\":\"02937e1b9294d07c91b46d511851d698ad606a64950dd3a332fcfac9c0a3fb0bad\",\"asset\":{\"transfers\":[",
                        "]}}"))
                .getBytes(UTF_8);
    }

    /** An envelope with no conditions, memo or signatures, whose payments are of XLM. */
    static byte[] stellarPayments(int count) {
        ByteBuffer xdr = ByteBuffer.allocate(72 + 56 * count);
        xdr.putInt(2)
                .putInt(0)
                .put(scrambled(-1))
                .putInt(100 * count)
                .putLong(1)
                .putInt(0)
                .putInt(0)
                .putInt(count);
        for (int number = 0; number < count; number++) {
            xdr.putInt(0).putInt(1).putInt(0).put(scrambled(number)).putInt(0).putLong(1);
        }
        return Base64.getEncoder().encode(xdr.array());
    }

    static byte[] contacts(int count) {
        return ContactsCsv.write(solarContacts(count));
    }

    public static List<Contact> solarContacts(int count) {
        return IntStream.range(0, count)
                .mapToObj(number -> new Contact("solar", "Contact " + number, solarAddress(number), "", ""))
                .toList();
    }

    static Request example(Chain chain) {
        ChainWords words = ChainWords.of(chain);
        return chain.read(
                Input.of(words.example()),
                new Options(words.exampleNetwork().map(chain::network).orElse(null), Values.NONE));
    }

    static byte[] request(Chain chain, int copies) {
        Request example = example(chain);
        List<String> transactions = Collections.nCopies(copies, example.unsigned());
        return Json.compact(new RequestFile(
                                chain.id(),
                                example.network().id(),
                                transactions,
                                "",
                                null,
                                null,
                                Instant.EPOCH,
                                null,
                                List.of())
                        .json())
                .getBytes(UTF_8);
    }

    /** The start of a square image, which is all that it should take to refuse it. */
    static byte[] pngHeader(int side) {
        ByteBuffer png =
                ByteBuffer.allocate(33).putLong(0x89504e470d0a1a0aL).putInt(13).put("IHDR".getBytes(UTF_8));
        png.putInt(side).putInt(side).put(new byte[] {8, 2, 0, 0, 0});
        CRC32 check = new CRC32();
        check.update(png.array(), 12, 17);
        return png.putInt((int) check.getValue()).array();
    }
}
