package org.countersign.chains.constellation.codec;

import static org.countersign.chains.constellation.ConstellationFields.METAGRAPH;
import static org.countersign.chains.constellation.ConstellationFields.TOKEN;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.function.BiPredicate;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.Signed;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/**
 * What someone says that a transfer moves. No signed byte backs it.
 *
 * @param ticker empty when not given
 * @param metagraph the id of the token's metagraph; empty when not given
 * @param fromFile whether the transfer's preparer says so, rather than the user
 */
public record TokenClaim(String ticker, String metagraph, boolean fromFile) {
    static final String JSON_FIELD = "token";

    private static final String JSON_TICKER = "ticker";
    private static final String JSON_METAGRAPH = "metagraphId";
    private static final String DAG = ConstellationNetworks.DAG.ticker();

    /** The user's choice. */
    public static TokenClaim chosen(Values values) {
        String ticker = values.has(TOKEN) ? values.read(TOKEN, TokenClaim::checkTicker) : "";
        String metagraph = values.has(METAGRAPH) ? values.read(METAGRAPH, Addresses::check) : "";
        return InputException.at(TOKEN, () -> of(ticker, metagraph, false));
    }

    /** What the file and the user say together. They may complete each other, but not differ. */
    public static TokenClaim agreed(JsonNode file, Values values) {
        TokenClaim token = chosen(values);
        if (file.hasNonNull(JSON_FIELD)) {
            token = withClaim(token, file.path(JSON_FIELD));
        }
        return values.has(Signed.CONTEXT) ? withClaim(token, Json.parse(values.text(Signed.CONTEXT))) : token;
    }

    private static TokenClaim withClaim(TokenClaim chosen, JsonNode claim) {
        String ticker = Json.optionalText(claim, JSON_TICKER)
                .map(TokenClaim::checkTicker)
                .orElse("");
        String metagraph =
                Json.optionalText(claim, JSON_METAGRAPH).map(Addresses::check).orElse("");
        if (ticker.isEmpty() && metagraph.isEmpty()) {
            throw InputException.malformed("\"token\" must have a \"ticker\" or a \"metagraphId\".");
        }
        return of(
                either(TOKEN, ticker, chosen.ticker, String::equalsIgnoreCase),
                either(METAGRAPH, metagraph, chosen.metagraph, String::equals),
                true);
    }

    private static String either(String field, String inFile, String chosen, BiPredicate<String, String> same) {
        if (!inFile.isEmpty() && !chosen.isEmpty() && !same.test(inFile, chosen)) {
            throw new InputException(
                            "wrong-token",
                            "This was prepared for the " + field + " " + inFile + ", but " + chosen + " is selected.",
                            "Leave the " + field + " out, or ask for a new transfer.")
                    .at(field);
        }
        return inFile.isEmpty() ? chosen : inFile;
    }

    private static TokenClaim of(String ticker, String metagraph, boolean fromFile) {
        if (ticker.equals(DAG) && !metagraph.isEmpty()) {
            throw new InputException(
                    "bad-token", "DAG belongs to no metagraph.", "Give the token's own ticker, or no metagraph id.");
        }
        return new TokenClaim(ticker, metagraph, fromFile);
    }

    /** A ticker goes into the summary, so it may not pass for more of the amount or for more of the sentence. */
    private static String checkTicker(String typed) {
        String ticker = Text.strip(typed).replaceFirst("^\\$", "");
        if (!ticker.matches("[A-Za-z][A-Za-z0-9.]{0,11}")) {
            throw new InputException(
                    "bad-token",
                    Visible.quote(typed) + " is not a token's ticker.",
                    "Write up to 12 letters and digits that start with a letter, as in DOR.");
        }
        return ticker.equalsIgnoreCase(DAG) ? DAG : ticker;
    }

    public boolean isDag() {
        return metagraph.isEmpty() && (ticker.isEmpty() || ticker.equals(DAG));
    }

    public Coin coin() {
        return isDag()
                ? ConstellationNetworks.DAG
                : new Coin(ticker.isEmpty() ? "tokens" : ticker, ConstellationNetworks.DAG.decimals());
    }

    /** Tells one ledger from another as well as the claim allows. */
    public String ledger() {
        return metagraph.isEmpty() ? coin().ticker().toUpperCase(Locale.ROOT) : metagraph;
    }

    /** Adds the claim to an unsigned transfer, for the computer that will sign it. */
    public ObjectNode addTo(ObjectNode unsigned) {
        return isDag() ? unsigned : unsigned.set(JSON_FIELD, claim());
    }

    /** The claim as a signed file keeps it, beside the text for the node, to tell whose node that is. */
    @Nullable
    String context() {
        return isDag() ? null : Json.compact(claim());
    }

    private ObjectNode claim() {
        ObjectNode claim = Json.object();
        if (!ticker.isEmpty()) {
            claim.put(JSON_TICKER, ticker);
        }
        if (!metagraph.isEmpty()) {
            claim.put(JSON_METAGRAPH, metagraph);
        }
        return claim;
    }
}
