package org.countersign.chains.polkadot.effects;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.countersign.chains.polkadot.Fixtures;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.ScaleWriter;
import org.countersign.chains.polkadot.metadata.RuntimeTypes;
import org.countersign.chains.polkadot.metadata.TypeCode;
import org.countersign.chains.polkadot.metadata.TypeLeaf;

/**
 * Encodes a call that is written as in {@code Balances.transfer_keep_alive(A, 5c)}, by a runtime's types. Fields go by
 * position, wrappers of one field are left out, and an amount that ends in c is in whole coins.
 */
final class CallText {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|\\w+|[()\\[\\]]");

    private final RuntimeTypes types;
    private final int decimals;
    private final Deque<String> tokens = new ArrayDeque<>();
    private final ScaleWriter out = new ScaleWriter();

    private CallText(RuntimeTypes types, int decimals) {
        this.types = types;
        this.decimals = decimals;
    }

    static String encode(RuntimeTypes types, int decimals, String text) {
        CallText call = new CallText(types, decimals);
        TOKEN.matcher(text).results().forEach(token -> call.tokens.add(token.group()));
        call.write(types.layout().call());
        assertThat(call.tokens).isEmpty();
        return Hex.of(call.out.toBytes());
    }

    /** ME is the demo device's first account, and any other name stands for its first letter over and over. */
    static byte[] account(String name, int length) {
        return name.equals("ME")
                ? Arrays.copyOf(Addresses.parse(Fixtures.HUB, Fixtures.SENDER), length)
                : name.substring(0, 1).repeat(length).getBytes(US_ASCII);
    }

    private void write(int type) {
        if (types.leaves(type).isEmpty()) {
            writePrimitive(type);
            return;
        }
        TypeLeaf leaf = types.leaves(type).get(0);
        switch (leaf.shape()) {
            case VARIANT -> writeVariant(type, leaf.path());
            case SEQUENCE, ARRAY -> writeList(leaf);
            default -> writeFields(leaf, leaf.members().size() > 1);
        }
    }

    private void writePrimitive(int type) {
        String token = tokens.remove();
        if (token.equals("true") || token.equals("false")) {
            out.u8(token.equals("true") ? 1 : 0);
            return;
        }
        BigInteger number = new BigDecimal(token.replace("c", "e" + decimals)).toBigIntegerExact();
        if (TypeCode.isCompact(type)) {
            out.compact(number);
        } else {
            out.unsigned(number, TypeCode.size(type));
        }
    }

    private void writeVariant(int type, List<String> path) {
        boolean isBareAccount =
                path.contains("MultiAddress") && !tokens.element().equals("Index");
        String name = isBareAccount ? "Id" : tokens.remove();
        TypeLeaf leaf = types.leaves(type).stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + name + " in " + path));
        out.u8((int) leaf.number());
        writeFields(
                leaf,
                !leaf.members().isEmpty()
                        && !isBareAccount
                        && type != types.layout().call());
    }

    private void writeFields(TypeLeaf leaf, boolean bracketed) {
        if (bracketed) {
            assertThat(tokens.remove()).isEqualTo("(");
        }
        leaf.members().forEach(member -> write(member.type()));
        if (bracketed) {
            assertThat(tokens.remove()).isEqualTo(")");
        }
    }

    private void writeList(TypeLeaf leaf) {
        boolean counted = leaf.shape() == TypeLeaf.Shape.SEQUENCE;
        if (leaf.element() == TypeCode.U8) {
            String token = tokens.remove();
            byte[] bytes = token.startsWith("\"")
                    ? token.replace("\"", "").getBytes(UTF_8)
                    : account(token, (int) leaf.number());
            if (counted) {
                out.index(bytes.length);
            }
            out.bytes(bytes);
        } else if (counted) {
            assertThat(tokens.remove()).isEqualTo("[");
            CallText items = new CallText(types, decimals);
            items.tokens.addAll(tokens);
            int count = 0;
            for (; !items.tokens.element().equals("]"); count++) {
                items.write(leaf.element());
            }
            tokens.clear();
            items.tokens.stream().skip(1).forEach(tokens::add);
            out.index(count).bytes(items.out.toBytes());
        } else {
            LongStream.range(0, leaf.number()).forEach(index -> write(leaf.element()));
        }
    }
}
