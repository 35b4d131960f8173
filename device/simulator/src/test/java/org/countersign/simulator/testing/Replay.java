package org.countersign.simulator.testing;

import static org.countersign.ledger.testing.Vectors.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.countersign.chains.review.Row;
import org.countersign.ledger.DeviceException;
import org.countersign.ledger.Transport;
import org.countersign.simulator.DemoDevice;
import org.countersign.simulator.DemoScreen;
import org.countersign.simulator.InstalledApp;

/** Plays a firmware recording's commands to the demo device, answering its prompts as the recording's user did. */
public final class Replay {
    /**
     * One exchange, as hex; a null reply is silence.
     *
     * @param command null where the user only finished an earlier prompt
     */
    public record Step(String command, String recorded, String answered) {}

    private final List<Step> steps = new ArrayList<>();
    private final List<Row> screens = new ArrayList<>();

    /** @param rejection the app's status word for a rejection, as four hex digits */
    public Replay(JsonNode recording, InstalledApp app, String rejection) {
        DemoDevice device = new DemoDevice(List.of(app));
        device.openApp(app.name());
        device.setBlindSigning(recording.path("settings").toString().contains("blindSigning"));
        Transport cable = device.open(device.list().get(0));
        for (JsonNode exchange : recording.get("exchanges")) {
            String command = exchange.get("command").isNull() ? null : text(exchange, "command");
            String recorded = exchange.get("reply").isNull() ? null : text(exchange, "reply");
            if (!device.screen().asking() && (recorded != null || command == null)) {
                // The recording's user had left any notice by the time a command was answered.
                device.answer(true);
            }
            if (command != null) {
                cable.send(HexFormat.of().parseHex(command));
            }
            DemoScreen screen = device.screen();
            if (screen.asking() && (recorded != null || recording.has("appStopped"))) {
                screens.addAll(screen.pages());
                device.answer(!rejection.equals(recorded));
            }
            steps.add(new Step(command, recorded, reply(cable)));
        }
    }

    private static String reply(Transport cable) {
        try {
            return cable.receive(Duration.ZERO).map(HexFormat.of()::formatHex).orElse(null);
        } catch (DeviceException appQuit) {
            return null;
        }
    }

    public List<Step> steps() {
        return steps;
    }

    /** The rows of every prompt that was answered. */
    public List<Row> screens() {
        return screens;
    }
}
