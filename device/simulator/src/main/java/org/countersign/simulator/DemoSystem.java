package org.countersign.simulator;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import java.util.function.Function;
import org.countersign.chains.review.Row;
import org.countersign.ledger.Apdu;
import org.countersign.ledger.Model;
import org.jspecify.annotations.Nullable;

/** The demo device's operating system: its dashboard, and the commands that it answers inside any app. */
final class DemoSystem {
    private static final int SYSTEM_CLASS = 0xb0;
    private static final int DASHBOARD_CLASS = 0xe0;
    private static final String VERSION = "1.1.1";
    private static final byte[] NANO_S_PLUS = {0x33, 0x10, 0x00, 0x04};

    private static final byte[] FLEX = {0x33, 0x30, 0x00, 0x04};

    private final List<InstalledApp> installed;
    private final Model model;
    private final Function<@Nullable InstalledApp, Response> switchTo;

    DemoSystem(List<InstalledApp> installed, Model model, Function<@Nullable InstalledApp, Response> switchTo) {
        this.installed = installed;
        this.model = model;
        this.switchTo = switchTo;
    }

    static boolean handles(Apdu command) {
        return command.cla() == SYSTEM_CLASS;
    }

    Response handle(Apdu command, @Nullable InstalledApp running) {
        return switch (command.cla() << Byte.SIZE | command.ins()) {
            case 0xb001 ->
                running == null
                        ? Response.ok(new byte[] {1}, counted("BOLOS"), counted(VERSION))
                        : Response.ok(
                                new byte[] {1},
                                counted(running.name()),
                                counted(running.version().toString()),
                                new byte[] {1, 0});
            case 0xb0a7 -> running == null ? Response.ok() : switchTo.apply(null);
            case 0xe001 ->
                Response.ok(
                        model == Model.FLEX ? FLEX : NANO_S_PLUS,
                        counted(VERSION),
                        new byte[] {4, (byte) 0xa6, 0, 0, 0},
                        counted("4.03"));
            case 0xe0d8 -> open(new String(command.data(), US_ASCII));
            default -> Response.status(handles(command) || command.cla() == DASHBOARD_CLASS ? 0x6d02 : 0x6e01);
        };
    }

    private Response open(String name) {
        if (name.isEmpty()) {
            return Response.status(0x670a);
        }
        return installed.stream()
                .filter(app -> app.name().equals(name))
                .findFirst()
                .<Response>map(app -> new Response.Prompt(
                        List.of(new Row("Open app", name)), () -> switchTo.apply(app), () -> Response.status(0x5501)))
                .orElse(Response.status(0x6807));
    }

    private static byte[] counted(String text) {
        return org.bouncycastle.util.Arrays.prepend(text.getBytes(US_ASCII), (byte) text.length());
    }
}
