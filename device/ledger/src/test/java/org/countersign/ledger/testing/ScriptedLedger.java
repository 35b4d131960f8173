package org.countersign.ledger.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.countersign.ledger.Connector;
import org.countersign.ledger.DeviceException;
import org.countersign.ledger.Model;
import org.countersign.ledger.Port;
import org.countersign.ledger.Transport;

/** A device that answers from a function of hex to hex, where null is silence. */
public final class ScriptedLedger implements Connector, Transport {
    private static final HexFormat HEX = HexFormat.of();

    private final BlockingQueue<byte[]> replies = new LinkedBlockingQueue<>();
    private final List<String> commands = new CopyOnWriteArrayList<>();
    private final UnaryOperator<String> script;
    private volatile List<Port> ports = List.of(new Port("one", Model.NANO_S_PLUS));
    private volatile Port opened;

    public ScriptedLedger(UnaryOperator<String> script) {
        this.script = script;
    }

    /** A device with this app open, whose own commands the script answers. */
    public static ScriptedLedger running(String app, String version, UnaryOperator<String> script) {
        return new ScriptedLedger(
                command -> command.equals("b001000000") ? appAndVersion(app, version) : script.apply(command));
    }

    public static String appAndVersion(String app, String version) {
        return "01" + counted(app) + counted(version) + "01009000";
    }

    private static String counted(String text) {
        return HEX.toHexDigits((byte) text.length()) + HEX.formatHex(text.getBytes(US_ASCII));
    }

    public void attach(Port... newPorts) {
        ports = List.of(newPorts);
    }

    public Port opened() {
        return opened;
    }

    /** Everything received but the question which app runs. */
    public List<String> commands() {
        return commands.stream()
                .filter(command -> !command.equals("b001000000"))
                .toList();
    }

    public String lastCommand() {
        return commands.get(commands.size() - 1);
    }

    /** Answers out of turn, as a user who finishes a prompt does. */
    public void reply(String hex) {
        replies.add(HEX.parseHex(hex));
    }

    @Override
    public List<Port> list() {
        return ports;
    }

    @Override
    public Transport open(Port port) {
        opened = port;
        return this;
    }

    @Override
    public void send(byte[] command) {
        checkPlugged();
        commands.add(HEX.formatHex(command));
        Optional.ofNullable(script.apply(HEX.formatHex(command))).ifPresent(this::reply);
    }

    @Override
    public Optional<byte[]> receive(Duration timeout) {
        checkPlugged();
        try {
            return Optional.ofNullable(replies.poll(timeout.toMillis(), TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private void checkPlugged() {
        if (!ports.contains(opened)) {
            throw DeviceException.unplugged();
        }
    }

    @Override
    public void drain() {
        replies.clear();
    }

    @Override
    public void close() {}
}
