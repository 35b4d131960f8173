package org.countersign.installer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Signs with a Developer ID, and has Apple notarize the result. No password is ever part of a command.
 *
 * @param identity the certificate's name after "Developer ID Application: "
 * @param profile the name under which {@code notarytool store-credentials} saved Apple's credentials
 * @param keychain the file that holds the profile, or empty for the user's own keychain
 */
record MacSigning(String identity, String profile, String keychain) {
    private static final String KIND = "Developer ID Application: ";

    /** Half of the settings are refused, because macOS will not open an app that is signed but not notarized. */
    static Optional<MacSigning> from(Map<String, String> environment) {
        String identity = environment.getOrDefault("COUNTERSIGN_MAC_IDENTITY", "");
        String profile = environment.getOrDefault("COUNTERSIGN_MAC_NOTARY_PROFILE", "");
        if (identity.isEmpty() != profile.isEmpty()) {
            throw new IllegalArgumentException(
                    "Set both COUNTERSIGN_MAC_IDENTITY and COUNTERSIGN_MAC_NOTARY_PROFILE, or neither");
        }
        return identity.isEmpty()
                ? Optional.empty()
                : Optional.of(new MacSigning(
                        identity.replace(KIND, ""), profile, environment.getOrDefault("COUNTERSIGN_MAC_KEYCHAIN", "")));
    }

    /** jpackage then signs the app, its runtime and each library, with the hardened runtime that Apple asks for. */
    List<String> jpackageOptions() {
        return List.of("--mac-sign", "--mac-signing-key-user-name", identity);
    }

    /** A refusal does not always fail {@code notarytool}, but it leaves no ticket, and so stapling fails. */
    List<List<String>> notarize(Path image) {
        String file = image.toString();
        List<String> submit = new ArrayList<>(
                List.of("xcrun", "notarytool", "submit", file, "--wait", "--keychain-profile", profile));
        if (!keychain.isEmpty()) {
            submit.addAll(List.of("--keychain", keychain));
        }
        return List.of(
                List.of("codesign", "--force", "--timestamp", "--sign", KIND + identity, file),
                submit,
                List.of("xcrun", "stapler", "staple", file),
                List.of("xcrun", "stapler", "validate", file));
    }
}
