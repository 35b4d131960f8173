package org.countersign.chains.message;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.countersign.chains.Coin;
import org.countersign.chains.Network;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.ReviewBuilder;
import org.countersign.chains.review.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MessageEffectsTest {
    private static final String ME = "ADDRme";
    private static final String OTHER = "ADDRother";

    private static Review review(byte[] message) {
        ReviewBuilder review = new ReviewBuilder("test", new Network("test", "Test", true, new Coin("T", 0)))
                .signer(Party.account(ME));
        new MessageEffects(Party.account(ME), word -> word.startsWith("ADDR"))
                .of(message, "a message")
                .forEach(review::effect);
        return review.build();
    }

    private static Review review(String text) {
        return review(text.getBytes(UTF_8));
    }

    private static List<Kind> kinds(Review review) {
        return review.effects().all().stream().map(Effect::kind).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "I own this address.",
                "A design in blue",
                "This does not authorize anything.",
                "ADDR00000000000000000000000000000000"
            })
    void quotesOrdinaryTextAndWarnsOfNothing(String text) {
        Review review = review(text);

        assertThat(kinds(review)).containsExactly(Kind.OTHER);
        assertThat(review.summary()).isEqualTo("Sign a message.");
        assertThat(review.effects().all().get(0).text()).contains(text);
        assertThat(review.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Sign in to example.org, example.org",
        "Log in at https://App.example.org/. Nonce 7, app.example.org",
        "example.org wants you to sign in with your account, example.org",
        "Login 4711, a site",
        "Sign in to example.org@evil.example, a site",
        "Sign in to example.org\u0435.example, a site",
        "Sign in to example.org and log in to evil.example, a site"
    })
    void namesASignInsSiteOnlyWhereThatIsPlain(String text, String site) {
        Review review = review(text);

        assertThat(kinds(review)).containsExactly(Kind.SIGN_IN);
        assertThat(review.summary()).isEqualTo("Sign a message that reads as a sign-in to " + site + ".");
        assertThat(review.warnings()).isEmpty();
    }

    @Test
    void neverLetsASignInHideAPermission() {
        Review review = review(
                "Sign in to example.org." + " ".repeat(300) + "I also authorise " + OTHER + " to trade for " + ME);

        assertThat(kinds(review)).containsExactly(Kind.GRANT, Kind.SIGN_IN);
        assertThat(review.summary()).isEqualTo("Sign a message that reads as giving permission.");
        assertThat(review.recipients()).containsExactly(OTHER);
        assertThat(review.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("message-grants");
            assertThat(warning.message()).contains(OTHER).doesNotContain(ME);
        });
    }

    @Test
    void saysThatAHashOrBytesAreNotUnderstood() {
        for (Review review : List.of(review("ab".repeat(32) + "\n"), review(new byte[] {(byte) 0xff, 0}))) {
            assertThat(kinds(review)).containsExactly(Kind.UNKNOWN);
            assertThat(review.warnings())
                    .extracting(Warning::code, Warning::severity)
                    .containsExactly(tuple("not-understood", Warning.Severity.CAUTION));
        }
    }

    @Test
    void listsTheAccountsAndAmountsOfDataThatItDoesNotUnderstand() {
        Review review = review("{\"action\":\"login\",\"to\":\"" + OTHER + "\",\"sum\":5000.25}");

        assertThat(kinds(review)).containsExactly(Kind.UNKNOWN);
        assertThat(review.effects().all().get(0).text()).contains(OTHER, "5000.25");
        assertThat(review.warnings())
                .extracting(Warning::code, Warning::severity)
                .containsExactly(tuple("not-understood", Warning.Severity.DANGER));
    }
}
