package org.countersign.chains.polkadot.compose;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.countersign.chains.InputException;
import org.countersign.chains.Options;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Tool;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Networks;
import org.countersign.chains.polkadot.metadata.Metadata;
import org.countersign.chains.polkadot.metadata.MetadataFile;
import org.countersign.chains.polkadot.metadata.MetadataLibrary;
import org.countersign.chains.polkadot.metadata.TransactionExtensions;

/** Keeps a runtime's metadata, so that it need not be given again. */
public record ImportMetadata(Networks networks, MetadataLibrary library) implements Tool {
    private static final String FILES = "files";

    @Override
    public String id() {
        return "import-metadata";
    }

    @Override
    public List<Field> fields() {
        return List.of(Field.required(FILES, Field.Type.FILES));
    }

    @Override
    public Result run(Options options) {
        List<byte[]> files = options.values().files(FILES);
        if (files.isEmpty()) {
            throw options.values()
                    .refuse(FILES, "missing-value", "No metadata file was given.", MetadataFile.WHERE_TO_GET);
        }
        // Every file is checked before any is kept.
        List<NetworkProfile> targets =
                files.stream().map(file -> target(file, options)).toList();
        List<String> lines = new ArrayList<>();
        Map<String, String> facts = Map.of();
        for (int index = 0; index < files.size(); index++) {
            NetworkProfile network = targets.get(index);
            Metadata kept = library.keep(files.get(index), network);
            lines.add(report(kept, network));
            facts = files.size() == 1 ? facts(kept, network) : facts;
        }
        return new Result(String.join("\n", lines), null, facts);
    }

    private NetworkProfile target(byte[] file, Options options) {
        try {
            Metadata metadata = library.parse(file);
            NetworkProfile network = networks.chosen(options, Optional.of(metadata.specName()));
            MetadataLibrary.checkFits(metadata, network);
            TransactionExtensions.checkSupported(metadata);
            return network;
        } catch (InputException e) {
            throw e.field().equals(Optional.of(InputException.NETWORK)) ? e : e.at(FILES);
        }
    }

    static String report(Metadata metadata, NetworkProfile network) {
        return "Runtime " + metadata.specVersion() + " of " + network.label() + " is imported."
                + (metadata.isV15()
                        ? ""
                        : " It is V16 metadata: if the network answers \"bad signature\", import its V15 instead.");
    }

    static Map<String, String> facts(Metadata metadata, NetworkProfile network) {
        return Map.of(
                "network", network.id(),
                "specVersion", Long.toString(metadata.specVersion()),
                "digest", HexFormat.of().formatHex(metadata.digest(network.coin())));
    }
}
