package org.countersign.ledger;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The device is missing, not ready, or answered with an error. */
public final class DeviceException extends ExplainedException {
    private final @Nullable DeviceState state;
    private final @Nullable Reply reply;

    private DeviceException(Explanation explanation, @Nullable DeviceState state, @Nullable Reply reply) {
        super(explanation);
        this.state = state;
        this.reply = reply;
    }

    public DeviceException(String code, String cause, String nextStep) {
        this(new Explanation(code, cause, nextStep), null, null);
    }

    public DeviceException(DeviceState state) {
        this(state.explain(), state, null);
    }

    DeviceException(Explanation explanation, Reply reply) {
        this(explanation, explanation.code().equals("locked") ? new DeviceState.Locked() : null, reply);
    }

    public static DeviceException unplugged() {
        return new DeviceException(
                new Explanation("unplugged", "The Ledger was disconnected.", "Plug it in, unlock it and try again."),
                new DeviceState.Absent(),
                null);
    }

    static DeviceException appQuit(String app, DeviceState state) {
        return new DeviceException(
                new Explanation(
                        "app-quit",
                        "The " + app
                                + " app quit before it answered, so nothing was signed. An app does that when a request needs more memory than it has.",
                        "Open the app and try again. If it quits again, turn off any extra rows in its settings, or make the request smaller."),
                state,
                null);
    }

    public static DeviceException garbled() {
        return new DeviceException(
                "garbled-reply",
                "The Ledger's answer was cut short or made no sense.",
                "Close other wallet programs and try again. If it happens again, try another cable.");
    }

    /** The state that stood in the way, when that is the cause. */
    public Optional<DeviceState> state() {
        return Optional.ofNullable(state);
    }

    /** The device's refusal, when that is the cause. */
    public Optional<Reply> reply() {
        return Optional.ofNullable(reply);
    }
}
