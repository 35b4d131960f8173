package org.countersign.chains.constellation.compose;

import static org.countersign.chains.constellation.ConstellationFields.FEE;
import static org.countersign.chains.constellation.ConstellationFields.PARENT_HASH;
import static org.countersign.chains.constellation.ConstellationFields.PARENT_ORDINAL;

import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.countersign.chains.Account;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.constellation.ConstellationFields;
import org.countersign.chains.constellation.codec.AppLimits;
import org.countersign.chains.constellation.codec.TokenClaim;
import org.countersign.chains.constellation.codec.Transfer;
import org.countersign.chains.constellation.codec.TransferBytes;
import org.countersign.chains.constellation.device.TransferRequest;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** Pays recipients. A transfer has one, so each row is a transfer, and the parent of the next. */
public final class TransferForm implements Form {

    /** Salts are drawn from dag4's range, just under 2^53, which JavaScript wallets and explorers read exactly. */
    private static final long SALT_BOUND = (1L << 53) - 1;

    private static final long LEAST_SALT = SALT_BOUND - (1L << 48);

    @Override
    public String id() {
        return "transfer";
    }

    @Override
    public List<Field> fields() {
        return List.of(
                Field.payments(),
                Field.optional(ConstellationFields.TOKEN, Field.Type.TEXT),
                Field.optional(ConstellationFields.METAGRAPH, Field.Type.TEXT),
                Field.required(PARENT_ORDINAL, Field.Type.NUMBER),
                Field.optional(PARENT_HASH, Field.Type.TEXT),
                Field.optional(FEE, Field.Type.AMOUNT));
    }

    @Override
    public Set<String> advanced() {
        return Set.of(FEE, ConstellationFields.METAGRAPH);
    }

    @Override
    public Optional<Coin> unit(String field, Values values, Network on) {
        return Optional.of(coin(values, on));
    }

    @Override
    public List<Request> compose(Values values, Account from, DeviceState.@Nullable Ready device) {
        TokenClaim token = TokenClaim.chosen(values);
        List<Values> rows = values.rows(Field.PAYMENTS);
        long fee = values.has(FEE) ? units(values, FEE, token, 0) : Transfer.UNRATIONED_FEE;
        Transfer.Parent parent = firstParent(values, token, rows.size());
        SecureRandom random = new SecureRandom();
        List<Request> requests = new ArrayList<>();
        for (Values row : rows) {
            Transfer.Parent previous = parent;
            long amount = units(row, Field.AMOUNT, token, 1);
            long salt = random.nextLong(LEAST_SALT, SALT_BOUND);
            Transfer transfer = row.read(Field.TO, to -> new Transfer(from.address(), to, amount, fee, previous, salt));
            requests.add(new TransferRequest(TransferBytes.write(transfer), from.network(), token, List.of()));
            parent = transfer.asParent();
        }
        return requests;
    }

    @Override
    public Map<String, String> suggest(Values values, Account from, DeviceState.@Nullable Ready device) {
        return Map.of(FEE, coin(values, from.network()).plain(BigInteger.valueOf(Transfer.UNRATIONED_FEE)));
    }

    @Override
    public Coin coin(Values values, Network network) {
        return TokenClaim.chosen(values).coin();
    }

    private static long units(Values values, String id, TokenClaim token, long least) {
        return values.amount(id, token.coin(), BigInteger.valueOf(least), BigInteger.valueOf(AppLimits.LARGEST_NUMBER))
                .longValueExact();
    }

    private static Transfer.Parent firstParent(Values values, TokenClaim token, int transfers) {
        long ordinal = values.number(PARENT_ORDINAL, 0, AppLimits.LARGEST_NUMBER - (transfers - 1));
        boolean firstOfDag = ordinal == 0 && token.isDag();
        if (firstOfDag && !values.has(PARENT_HASH)) {
            return new Transfer.Parent(Transfer.Parent.NO_HASH, 0);
        }
        Transfer.Parent parent = values.read(PARENT_HASH, typed -> new Transfer.Parent(hash(typed), ordinal));
        if (ordinal > 0 && parent.hasNoHash()) {
            throw values.refuse(
                    PARENT_HASH,
                    "impossible-parent",
                    "A hash of zeros belongs with ordinal 0.",
                    "Copy both from the sender's last reference.");
        }
        return parent;
    }

    private static String hash(String typed) {
        return Text.hex(typed)
                .map(HexFormat.of()::formatHex)
                .filter(hash -> hash.length() == Transfer.Parent.NO_HASH.length())
                .orElseThrow(() -> new InputException(
                        "bad-hash",
                        Visible.quote(typed) + " is not a transaction's hash, which has 64 hex digits.",
                        "Copy it again from the sender's last reference."));
    }
}
