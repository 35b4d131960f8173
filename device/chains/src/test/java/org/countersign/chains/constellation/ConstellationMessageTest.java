package org.countersign.chains.constellation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.constellation.Fixtures.CHAIN;
import static org.countersign.chains.constellation.Fixtures.RAW;
import static org.countersign.chains.constellation.Fixtures.refusalCode;

import java.nio.ByteBuffer;
import java.util.Base64;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.review.Review;
import org.countersign.chains.testing.Reviews;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConstellationMessageTest {
    private static String base64(String json) {
        return Base64.getEncoder().encodeToString(json.getBytes(UTF_8));
    }

    private static Request request(String text, Options options) {
        return CHAIN.message(text.getBytes(UTF_8), options);
    }

    private static String signedText(String text, Options options) {
        byte[] payload = request(text, options).payload();
        assertThat(ByteBuffer.wrap(payload).getInt()).isEqualTo(payload.length - 4);
        return new String(payload, 4, payload.length - 4, UTF_8);
    }

    @Test
    void wrapsTextAsJavaScriptWouldWriteIt() {
        assertThat(signedText("\"\u00e9\\/\t\u001b\u007f\u2028\n", Options.NONE))
                .isEqualTo(base64("{\"content\":\"\\\"\u00e9\\\\/\\t\\u001b\u007f\u2028\\n\",\"metadata\":{}}"));
    }

    @Test
    void signsAPastedRequestAsItIsAndShowsWhatItSays() {
        String pasted = base64("{\"content\":\"Sign in\",\"metadata\":{\"nonce\":47,\"site\":\"example.org\"}}");
        assertThat(signedText(pasted, Options.NONE)).isEqualTo(pasted).isEqualTo(signedText(pasted, RAW));
        Review review = request(pasted, RAW).review(Viewpoint.UNKNOWN);
        assertThat(Reviews.text(review))
                .contains("Message: Sign in", "nonce: 47", "site: \"example.org\"", "nothing of a message");
        assertThat(review.deviceScreens()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"content\":\"shown\",\"metadata\":{},\"hidden\":1}",
                "{\"content\":\"shown\",\"metadata\":{\"nested\":{\"a\":1}}}",
                "{\"content\":\"shown\", \"metadata\":{}}"
            })
    void neverPreviewsARequestOnlyInPart(String json) {
        assertThat(refusalCode(() -> request(base64(json), Options.NONE))).isEqualTo("bad-request");
        assertThat(Reviews.text(request(base64(json), RAW).review(Viewpoint.UNKNOWN)))
                .contains(base64(json))
                .doesNotContain("shown");
    }

    @Test
    void keepsToTheAppsLimits() {
        assertThat(signedText("x".repeat(713), RAW)).hasSize(713);
        assertThat(signedText("x".repeat(506), Options.NONE)).hasSize(712);
        assertThat(refusalCode(() -> request("x".repeat(714), RAW))).isEqualTo("too-large");
        assertThat(refusalCode(() -> request("x".repeat(507), Options.NONE))).isEqualTo("too-large");
        assertThat(refusalCode(() -> request("", RAW))).isEqualTo("empty");
    }

    @Test
    void signsBytesThatAreNotTextOnlyRaw() {
        byte[] binary = {(byte) 0xff, 0};
        assertThat(refusalCode(() -> CHAIN.message(binary, Options.NONE))).isEqualTo("unsupported-character");
        assertThat(Reviews.text(CHAIN.message(binary, RAW).review(Viewpoint.UNKNOWN)))
                .contains("Message (hex): ff00");
    }

    @Test
    void warnsThatDag4CountsRawNonAsciiTextOtherwise() {
        assertThat(Reviews.warningCodes(request("Gr\u00fc\u00dfe", RAW).review(Viewpoint.UNKNOWN)))
                .contains("ambiguous-length");
        assertThat(Reviews.warningCodes(request("Gr\u00fc\u00dfe", Options.NONE).review(Viewpoint.UNKNOWN)))
                .doesNotContain("ambiguous-length");
    }
}
