package org.countersign.chains.constellation.device;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import org.countersign.chains.Account;
import org.countersign.chains.BadSignatureException;
import org.countersign.chains.InputException;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Keys;
import org.countersign.chains.Network;
import org.countersign.chains.PathTemplate;
import org.countersign.chains.Request;
import org.countersign.chains.constellation.codec.Addresses;
import org.countersign.ledger.LedgerApp;
import org.countersign.ledger.Session;

/** Constellation's paths, keys and addresses. */
public final class ConstellationKeys implements Keys {
    private static final int COIN_TYPE = 1137;
    private static final int LEVELS = 5;
    private static final int CHALLENGE_BYTES = 32;

    @Override
    public List<String> schemes(Network network) {
        return List.of("ecdsa");
    }

    /** Stargazer's and dag4's way, then counting by account as Ledger's own software does. */
    @Override
    public List<PathTemplate> paths(Network network) {
        return List.of(PathTemplate.of("m/44'/1137'/0'/0/#"), PathTemplate.of("m/44'/1137'/#'/0/0"));
    }

    @Override
    public List<LedgerApp> apps() {
        return List.of(ConstellationCommands.APP);
    }

    /** The app takes a request's last 20 bytes for the path, and hangs after approval on one that it may not use. */
    @Override
    public List<LedgerApp> appsFor(KeySpec key) {
        if (!key.path().hasCoinType(COIN_TYPE) || key.path().levels().size() != LEVELS) {
            throw new InputException(
                    "bad-path",
                    "The Constellation app cannot use the path " + key.path() + ".",
                    "Use five levels that start with 44'/1137', as in m/44'/1137'/0'/0/0.");
        }
        return apps();
    }

    @Override
    public Account read(Session session, KeySpec key) {
        byte[] publicKey = new ConstellationCommands(session).publicKey(key.path());
        return new Account(key, publicKey, Addresses.of(publicKey));
    }

    @Override
    public boolean showsAddresses() {
        return false;
    }

    /** Has the device sign a random challenge, which is worth nothing to anyone else and is not kept. */
    @Override
    public Account confirm(Session session, KeySpec key) {
        Account account = read(session, key);
        byte[] random = new byte[CHALLENGE_BYTES];
        new SecureRandom().nextBytes(random);
        byte[] text = ("Countersign key check " + HexFormat.of().formatHex(random)).getBytes(US_ASCII);
        Request challenge = MessageRequest.of(text, true, key.network());
        if (!challenge.verifies(account, challenge.send(session, account))) {
            throw new BadSignatureException();
        }
        return account;
    }

    @Override
    public String address(Network network, byte[] publicKey) {
        return Addresses.of(publicKey);
    }

    @Override
    public String canonical(Network network, String address) {
        return Addresses.check(address);
    }
}
