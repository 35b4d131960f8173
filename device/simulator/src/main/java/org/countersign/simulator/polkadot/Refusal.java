package org.countersign.simulator.polkadot;

/** A request that the app cannot parse. The message is the text that the firmware sends for it. */
final class Refusal extends RuntimeException {
    private Refusal(String text) {
        super(text, null, false, false);
    }

    static Refusal bufferEnd() {
        return new Refusal("Unexpected buffer end");
    }

    static Refusal unparsedBytes() {
        return new Refusal("Unexpected unparsed bytes");
    }

    static Refusal unexpectedValue() {
        return new Refusal("Unexpected value");
    }

    static Refusal outOfRange() {
        return new Refusal("Value out of range");
    }

    static Refusal wrongDigest() {
        return new Refusal("wrong metadata digest");
    }

    static Refusal emptyContext() {
        return new Refusal("Initialized empty context");
    }

    static Refusal noData() {
        return new Refusal("No more data");
    }

    /** The firmware has no text of its own for running out of stack. */
    static Refusal outOfStack() {
        return new Refusal("Unrecognized error code");
    }
}
