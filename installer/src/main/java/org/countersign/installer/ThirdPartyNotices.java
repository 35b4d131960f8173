package org.countersign.installer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.countersign.chains.text.Json;

/** Writes the notices from the bill of materials and from the licence files inside the libraries. */
record ThirdPartyNotices(Build build) {
    private static final String NAME = "THIRD-PARTY-NOTICES.txt";
    private static final Pattern LEGAL =
            Pattern.compile("(?i)(META-INF/|META-INF/.*/)?[^/]*(licen[cs]e|notice)[^/.]*(\\.txt|\\.md)?");

    void write() throws IOException {
        StringBuilder text = new StringBuilder(Files.readString(build.source("notices-preamble.txt")));
        Path bom = build.target("sbom.json");
        for (JsonNode component : Json.parse(Files.readString(bom)).path("components")) {
            if (!component.path("group").asText().equals("org.countersign")) {
                String licences = component
                        .path("licenses")
                        .valueStream()
                        .map(ThirdPartyNotices::describe)
                        .collect(Collectors.joining("; or "));
                text.append("\n%s:%s %s\n    %s\n"
                        .formatted(
                                component.path("group").asText(),
                                component.path("name").asText(),
                                component.path("version").asText(),
                                licences));
            }
        }
        for (Path jar : Build.list(build.target("app/lib"))) {
            ApplicationJar.read(jar).forEach((name, content) -> {
                if (LEGAL.matcher(name).matches()) {
                    text.append("\n\n===== ")
                            .append(jar.getFileName())
                            .append(": ")
                            .append(name)
                            .append(" =====\n\n")
                            .append(new String(content, UTF_8));
                }
            });
        }
        text.append("\n\n===== Bouncy Castle =====\n\n").append(org.bouncycastle.LICENSE.licenseText);
        Files.copy(Files.writeString(build.input(NAME), text), build.dist(NAME));
        Files.copy(
                Files.copy(bom, build.input("sbom.cdx.json")),
                build.dist("countersign-" + build.version() + "-sbom.cdx.json"));
    }

    private static String describe(JsonNode entry) {
        JsonNode licence = entry.path("license");
        String name = licence.path("id")
                .asText(licence.path("name").asText(entry.path("expression").asText()));
        return (name + " " + licence.path("url").asText()).strip();
    }
}
