package org.countersign.chains.stellar.device;

/** The app's four ways of signing. */
enum SigningCommand {
    TRANSACTION(0x04),
    HASH(0x08),
    AUTHORIZATION(0x0a),
    MESSAGE(0x0c);

    private final int code;

    SigningCommand(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }
}
