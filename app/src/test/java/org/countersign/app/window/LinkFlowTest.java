package org.countersign.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.countersign.app.core.Link;
import org.countersign.app.lock.WindowLock;
import org.countersign.app.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LinkFlowTest {
    @RegisterExtension
    final WindowDriver window = new WindowDriver();

    @Test
    void aLinkFromABrowserOpensItsReview() throws IOException {
        String xdr = Files.readString(Path.of(Cli.example("stellar-new-account.xdr")))
                .strip();
        Link link = new Link("web+stellar:tx?xdr=" + URLEncoder.encode(xdr, UTF_8));
        window.onUi(() -> {
            window.handOver(new WindowLock.Handover(true, null, link));
            return link;
        });
        window.sees("What it does").sees("A first account");
    }
}
