package org.countersign.chains.polkadot.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.List;
import org.countersign.chains.AccountControl;
import org.countersign.chains.InputException;

/**
 * A multisig as pallet-multisig knows it.
 *
 * @param signers in the pallet's order, which is that of their bytes
 */
public record Multisig(int threshold, List<byte[]> signers) {
    /** MaxSignatories on Polkadot, Kusama and their system chains. Funds of a larger multisig could never be moved. */
    private static final int MOST_SIGNERS = 100;

    public Multisig {
        signers = signers.stream().sorted(Arrays::compareUnsigned).toList();
    }

    /** Refuses what the pallet would never act for. */
    public static Multisig of(NetworkProfile network, AccountControl.Multisig described) {
        int count = described.signers().size();
        if (count < 2 || count > MOST_SIGNERS) {
            throw new InputException(
                    "bad-multisig",
                    "A multisig has from 2 to " + MOST_SIGNERS + " signers, and this has " + count + ".",
                    "List every signer, yourself included.");
        }
        Multisig multisig = new Multisig(
                described.threshold(),
                described.signers().stream()
                        .map(signer -> Addresses.parse(network, signer))
                        .toList());
        for (int index = 1; index < count; index++) {
            if (Arrays.equals(multisig.signers.get(index - 1), multisig.signers.get(index))) {
                throw new InputException(
                        "bad-multisig",
                        Addresses.format(network, multisig.signers.get(index)) + " is among the signers twice.",
                        "List each signer once. One account can be written in several ways.");
            }
        }
        if (described.threshold() < 1 || described.threshold() > count) {
            throw new InputException(
                    "bad-multisig",
                    "A multisig of " + count + " signers cannot need " + described.threshold() + " of them.",
                    "Give a threshold from 1 to " + count + ".");
        }
        return multisig;
    }

    public byte[] account() {
        ScaleWriter sorted = new ScaleWriter().index(signers.size());
        signers.forEach(sorted::bytes);
        return derived(sorted.toBytes(), threshold, signers.get(0).length);
    }

    /** The keyless account that the utility and multisig pallets derive from some bytes and a number. */
    public static byte[] derived(byte[] seed, int number, int length) {
        return Arrays.copyOf(
                Digests.blake2(new ScaleWriter()
                        .bytes("modlpy/utilisuba".getBytes(US_ASCII))
                        .bytes(seed)
                        .u16(number)
                        .toBytes()),
                length);
    }

    public List<byte[]> others(byte[] signer) {
        return signers.stream().filter(each -> !Arrays.equals(each, signer)).toList();
    }

    public AccountControl.Multisig described(NetworkProfile network) {
        return new AccountControl.Multisig(
                threshold,
                signers.stream()
                        .map(signer -> Addresses.format(network, signer))
                        .toList());
    }
}
