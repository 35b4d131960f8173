package org.countersign.chains.unwrap;

import java.util.Set;
import org.countersign.chains.text.Secrets;
import org.countersign.chains.text.Text;

/**
 * One thing that a wrapper says beside a transaction.
 *
 * @param name as the wrapper spells it
 */
record Claim(String name, String value, Topic topic) {
    private static final int LONGEST_NAME = 60;
    private static final int LONGEST_VALUE = 300;

    /** What a claim is about, which tells what it is compared with. */
    enum Topic {
        NETWORK("network networkid networkname networkpassphrase passphrase chain chainid genesishash"),
        /** Names a network only if the node is a known one. */
        NODE("endpoint rpc"),
        ID("hash id txid txhash transactionid transactionhash"),
        RECIPIENT("to destination recipient recipientid"),
        SENDER("from source sender sourceaccount"),
        SIGNER("address account signer signeraddress accounttosign pubkey publickey"),
        AMOUNT("amount"),
        ASSET("asset assetcode currency ticker symbol metagraphid"),
        MEMO("memo"),
        OTHER("");

        private final String names;

        Topic(String names) {
            this.names = " " + names + " ";
        }

        static Topic of(String name) {
            String key = " " + keyOf(name) + " ";
            for (Topic topic : values()) {
                if (topic.names.contains(key)) {
                    return topic;
                }
            }
            return OTHER;
        }

        boolean isAboutNetwork() {
            return this == NETWORK || this == NODE;
        }
    }

    static Claim of(String name, String value) {
        return new Claim(cut(name, LONGEST_NAME), cut(Text.strip(value), LONGEST_VALUE), Topic.of(name));
    }

    /** From an object beside the transaction. That may be about anything, but the network is the same for all. */
    static Claim nested(String parent, String name, String value) {
        Topic topic = Topic.of(parent + name).isAboutNetwork() ? Topic.of(parent + name) : Topic.of(name);
        Claim claim = new Claim(cut(parent + "." + name, LONGEST_NAME), cut(Text.strip(value), LONGEST_VALUE), topic);
        return Set.of("opts", "options").contains(parent) ? claim : claim.distant();
    }

    /** The same claim, where it need not be about this very transaction. */
    Claim distant() {
        return topic.isAboutNetwork() ? this : new Claim(name, value, Topic.OTHER);
    }

    /** A name in lower-case letters and digits, so that network_passphrase and networkPassphrase are one. */
    static String keyOf(String name) {
        StringBuilder key = new StringBuilder();
        name.chars()
                .filter(Character::isLetterOrDigit)
                .limit(LONGEST_NAME)
                .map(Character::toLowerCase)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    /** Decoding may have uncovered a secret that the first look at the input could not see. */
    private static String cut(String text, int longest) {
        return text.length() > longest ? Secrets.refuse(text).substring(0, longest) + "..." : Secrets.refuse(text);
    }
}
