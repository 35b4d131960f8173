package org.countersign.chains.polkadot.compose;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Tool;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.polkadot.codec.BuiltInNetworks;
import org.countersign.chains.polkadot.codec.Era;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Networks;
import org.countersign.chains.polkadot.codec.Refusals;
import org.countersign.chains.polkadot.codec.Scheme;
import org.countersign.chains.polkadot.codec.SignatureFormat;
import org.countersign.chains.polkadot.codec.Ss58;
import org.countersign.chains.polkadot.metadata.Metadata;
import org.countersign.chains.polkadot.metadata.MetadataFile;
import org.countersign.chains.polkadot.metadata.MetadataLibrary;
import org.countersign.chains.polkadot.metadata.PalletConstants;
import org.countersign.chains.polkadot.metadata.TransactionExtensions;
import org.countersign.chains.text.Visible;

/** Sets up a network from its metadata and the three facts that metadata lacks: genesis hash, symbol and decimals. */
public record AddNetwork(Networks networks, MetadataLibrary library) implements Tool {
    private static final String NAME = "name";
    private static final String GENESIS = "genesis-hash";
    private static final String SYMBOL = "symbol";
    private static final String DECIMALS = "decimals";
    private static final String TESTNET = "testnet";
    private static final int MOST_DECIMALS = 38;
    private static final int LONGEST_SPEC_NAME = 63;

    @Override
    public String id() {
        return "add-network";
    }

    @Override
    public boolean takesNetwork() {
        return false;
    }

    @Override
    public List<Field> fields() {
        return List.of(
                Field.required(NAME, Field.Type.TEXT),
                Field.required(GENESIS, Field.Type.TEXT),
                Field.required(SYMBOL, Field.Type.TEXT),
                Field.required(DECIMALS, Field.Type.NUMBER),
                Field.required(PolkadotFields.METADATA, Field.Type.FILE),
                Field.optional(TESTNET, Field.Type.FLAG));
    }

    @Override
    public Result run(Options options) {
        Values values = options.values();
        String label = matching(
                values,
                NAME,
                "[A-Za-z][A-Za-z0-9]{0,20}([ -][A-Za-z0-9]{1,20}){0,4}",
                "Use letters, digits, spaces and hyphens.");
        String symbol = matching(values, SYMBOL, "[!-~]{1,20}", "Copy tokenSymbol from a node's system_properties.");
        Coin coin = new Coin(symbol, (int) values.number(DECIMALS, 0, MOST_DECIMALS));
        Network network =
                new Network(label.toLowerCase(Locale.ROOT).replace(' ', '-'), label, values.flag(TESTNET), coin);
        String genesis = HexFormat.of().formatHex(values.read(GENESIS, Hex::hash));
        checkIsFree(values, network, genesis);
        byte[] file = values.file(PolkadotFields.METADATA)
                .orElseThrow(() -> values.refuse(
                        PolkadotFields.METADATA,
                        "missing-value",
                        "The network's metadata is needed.",
                        MetadataFile.WHERE_TO_GET));
        NetworkProfile profile =
                InputException.at(PolkadotFields.METADATA, () -> profile(network, genesis, library.parse(file)));
        Metadata kept = library.keep(file, profile);
        networks.save(profile);
        return new Result(
                label + " is added as " + network.id() + ". " + ImportMetadata.report(kept, profile),
                null,
                ImportMetadata.facts(kept, profile));
    }

    private static String matching(Values values, String field, String pattern, String nextStep) {
        String text = values.text(field);
        if (!text.matches(pattern)) {
            throw values.refuse(
                    field, "bad-value", Visible.quote(text) + " cannot be a network's " + field + ".", nextStep);
        }
        return text;
    }

    /** Adding the same network again corrects it; a built-in one cannot be changed. */
    private void checkIsFree(Values values, Network network, String genesis) {
        Optional<NetworkProfile> clash = networks.find(other -> {
            boolean sameId = other.id().equals(network.id());
            boolean sameGenesis = other.genesis().equals(genesis);
            return sameId != sameGenesis || (sameId && BuiltInNetworks.ALL.contains(other));
        });
        if (clash.isPresent()) {
            throw values.refuse(
                    clash.get().genesis().equals(genesis) ? GENESIS : NAME,
                    "network-exists",
                    clash.get().label() + " already has this name or genesis hash.",
                    "Use " + clash.get().id() + ", or check both.");
        }
    }

    private static NetworkProfile profile(Network network, String genesis, Metadata metadata) {
        TransactionExtensions.checkSupported(metadata);
        SignatureFormat signatureFormat = metadata.signatureFormat();
        if (!metadata.specName().matches("[ -~]{1," + LONGEST_SPEC_NAME + "}")
                || (signatureFormat.scheme() == Scheme.ED25519 && metadata.prefix() > Ss58.HIGHEST_PREFIX)) {
            throw Refusals.unsupported("The Ledger cannot show this runtime's name or addresses.");
        }
        BigInteger longest = BigInteger.valueOf(Integer.MAX_VALUE);
        return new NetworkProfile(
                network,
                genesis,
                metadata.specName(),
                metadata.prefix(),
                signatureFormat,
                metadata.number(PalletConstants.EXISTENTIAL_DEPOSIT).orElse(BigInteger.ZERO),
                NetworkProfile.Role.OTHER,
                0,
                metadata.number(PalletConstants.BLOCK_HASH_COUNT)
                        .map(longest::min)
                        .map(BigInteger::intValue)
                        .orElse(Era.LONGEST_EXACT),
                List.of());
    }
}
