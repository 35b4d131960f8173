package org.countersign.app.window.settings;

import static org.assertj.core.api.Assertions.assertThat;

import org.countersign.app.online.Node;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.online.constellation.FakeConstellation;
import org.countersign.app.window.testing.TestSession;
import org.countersign.chains.Chain;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SettingsViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private static final String OWN_NODE = "http://127.0.0.1:6003/api";

    private final NodeSettings settings = new NodeSettings(session.workspace.store());
    private final SettingsViewModel model =
            new SettingsViewModel(session.chains, settings, session.background, session.notices, session.texts);
    private final Chain solar = session.chains.byId("solar");

    @BeforeEach
    void enter() {
        model.enter();
        session.settle();
    }

    private SettingsViewModel.Service nodeOf(String network) {
        model.place.set(new SettingsViewModel.Place(solar, solar.network(network)));
        session.settle();
        return model.nodes.get(0);
    }

    private void saveUrl(String network, String url) {
        nodeOf(network).url().set(url);
        model.saveNodes();
        session.settle();
    }

    private String savedUrl(String network) {
        return settings.savedUrl(solar, solar.network(network), Node.MAIN);
    }

    @Test
    void keepsANodesUrlForItsOwnNetworkOnly() {
        saveUrl("testnet", OWN_NODE);

        assertThat(nodeOf("mainnet").url().get()).isEmpty();
        assertThat(nodeOf("testnet").url().get()).isEqualTo(OWN_NODE);
        assertThat(session.noticeTexts()).containsExactly("Saved.");
    }

    @Test
    void keepsTheSavedUrlWhenTheNewOneIsRefused() {
        saveUrl("testnet", OWN_NODE);
        saveUrl("testnet", "my node");

        assertThat(model.nodes.get(0).error().get()).contains("not a node's URL");
        assertThat(savedUrl("testnet")).isEqualTo(OWN_NODE);
    }

    @Test
    void neverSavesOneNetworksUrlForTheNextWhileThatIsLoading() {
        saveUrl("testnet", OWN_NODE);

        model.place.set(new SettingsViewModel.Place(solar, solar.network("mainnet")));
        model.saveNodes();
        session.settle();

        assertThat(savedUrl("mainnet")).isEmpty();
    }

    private void showConstellation(String network) {
        Chain chain = session.chains.byId("constellation");
        model.place.set(new SettingsViewModel.Place(chain, chain.network(network)));
        session.settle();
    }

    private void addToken(String id) {
        model.newToken.set(id);
        model.addToken(shown -> {});
        session.settle();
    }

    private void saveFirstTokensUrl(String url) {
        model.tokens.get(0).services().get(0).url().set(url);
        model.saveNodes();
        session.settle();
    }

    @Test
    void keepsATokensUrlsUntilTheyAreEmptied() {
        assertThat(model.tokens).as("on Solar").isEmpty();
        showConstellation("mainnet");
        addToken("DOR");
        assertThat(model.newTokenError.get()).isNotEmpty();
        addToken(FakeConstellation.METAGRAPH);
        addToken(FakeConstellation.METAGRAPH);
        saveFirstTokensUrl("my node");
        assertThat(session.noticeTexts()).isEmpty();
        saveFirstTokensUrl(OWN_NODE);
        assertThat(session.noticeTexts()).containsExactly("Saved.");

        showConstellation("testnet");
        assertThat(model.tokens).map(SettingsViewModel.Token::id).containsExactly("");
        showConstellation("mainnet");
        assertThat(model.tokens).map(SettingsViewModel.Token::id).containsExactly(FakeConstellation.METAGRAPH, "");
        assertThat(model.tokens)
                .map(token -> token.services().get(0).url().get())
                .containsExactly(OWN_NODE, "");

        saveFirstTokensUrl("");
        showConstellation("testnet");
        showConstellation("mainnet");
        assertThat(model.tokens).hasSize(1);
    }

    @Test
    void savesAProxyAndRefusesWhatIsNone() {
        model.proxy.set("socks5://127.0.0.1:9050");
        model.saveProxy();
        model.proxy.set("tor");
        model.saveProxy();
        session.settle();
        assertThat(model.proxyError.get()).contains("not a proxy's address");

        enter();
        assertThat(model.proxy.get()).isEqualTo("socks5://127.0.0.1:9050");
    }
}
