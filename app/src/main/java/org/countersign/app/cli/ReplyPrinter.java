package org.countersign.app.cli;

import com.google.zxing.common.BitMatrix;
import java.nio.file.Path;
import java.util.Optional;
import java.util.StringJoiner;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.files.QrCodes;
import org.countersign.app.files.UserFiles;
import org.countersign.chains.InputException;
import org.countersign.chains.SignatureReply;
import picocli.CommandLine.Model.CommandSpec;

/** Hands a signature back to the program that waits for it: as text, or as a QR code in the terminal and in a file. */
final class ReplyPrinter {
    private static final String OPTION = "--qr";
    /** Scanners want dark on light, whatever the terminal's own colours are. */
    private static final String BLACK_ON_WHITE = "\u001b[30;107m";

    private static final String OWN_COLOURS = "\u001b[0m";
    /** By which of two modules, one above the other, are dark. */
    private static final String BLOCKS = " \u2580\u2584\u2588";

    private final Invocation call;
    private final Optional<Path> file;

    /** Refuses an unusable file before anything is signed. */
    ReplyPrinter(Invocation call, int transactions) {
        this.call = call;
        file = call.option(OPTION).map(Invocation::path);
        if (file.isPresent() && transactions > 1) {
            throw new InputException(
                    "usage", OPTION + " saves one code, but this holds several transactions.", "Leave it out.");
        }
        file.ifPresent(target -> UserFiles.checkWritable(target, call.flag("--force")));
    }

    static void declare(CommandSpec spec) {
        Flags.value(
                spec,
                OPTION,
                "FILE",
                "Also save a QR code as a PNG: the signature if a QR code asked for it, or else the signed text.");
    }

    /** A code that cannot be saved never costs the signature. */
    Subcommand.Result deliver(Batch batch, Subcommand.Result result) {
        if (!call.flag("--json")) {
            batch.signed().forEach(item -> item.reply().ifPresent(this::print));
        }
        try {
            file.ifPresent(target -> save(target, batch.signed().get(0)));
            return result;
        } catch (InputException e) {
            return result.cutShortBy(e);
        }
    }

    private void print(SignatureReply reply) {
        if (reply.form() == SignatureReply.Form.TEXT) {
            call.console().note("If a program is waiting for the signature alone, give it this:\n" + reply.text());
        } else {
            call.console().note("Show this signature to the camera of the program that asked for it:");
            call.console().err().println(drawing(QrCodes.of(reply.text()).orElseThrow()));
        }
    }

    private void save(Path target, Batch.SignedItem item) {
        String text = item.reply()
                .filter(reply -> reply.form() == SignatureReply.Form.QR_CODE)
                .map(SignatureReply::text)
                .orElse(item.signed().text());
        BitMatrix code = QrCodes.of(text)
                .orElseThrow(() -> new InputException(
                        "too-large", "The result is too long for a QR code.", "Pass it on as text or as a file."));
        UserFiles.write(target, QrCodes.png(code), call.flag("--force"));
        call.console().note("Saved the QR code to " + target + ".");
    }

    private static String drawing(BitMatrix code) {
        StringJoiner lines = new StringJoiner("\n");
        for (int y = 0; y < code.getHeight(); y += 2) {
            StringBuilder line = new StringBuilder(BLACK_ON_WHITE);
            for (int x = 0; x < code.getWidth(); x++) {
                boolean lower = y + 1 < code.getHeight() && code.get(x, y + 1);
                line.append(BLOCKS.charAt((code.get(x, y) ? 1 : 0) + (lower ? 2 : 0)));
            }
            lines.add(line.append(OWN_COLOURS));
        }
        return lines.toString();
    }
}
