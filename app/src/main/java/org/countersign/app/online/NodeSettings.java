package org.countersign.app.online;

import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.countersign.app.store.Store;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.text.Secrets;
import org.countersign.chains.text.Text;
import org.jspecify.annotations.Nullable;

/** Which nodes and proxy to use: what was given for this run, else what is saved, else the public default. */
public final class NodeSettings {
    private static final String ONLINE = "online";
    private static final String PROXY = "proxy";
    private static final String EVERY_ROLE = "";
    private static final Pattern ROLE_AND_URL = Pattern.compile("([a-z][a-z0-9-]*(?::[A-Za-z0-9]+)?)=(.*)");
    private static final int HIGHEST_PORT = 0xffff;

    private final Store store;
    private final Map<String, String> given = new HashMap<>();
    private final @Nullable String givenProxy;

    /** Each node is a URL, ROLE=URL, or ROLE:TOKEN=URL. */
    public NodeSettings(Store store, List<String> nodes, @Nullable String proxy) {
        this.store = store;
        this.givenProxy = proxy;
        for (String node : nodes) {
            Matcher role = ROLE_AND_URL.matcher(node);
            given.put(role.matches() ? role.group(1) : EVERY_ROLE, checkUrl(role.matches() ? role.group(2) : node));
        }
    }

    public NodeSettings(Store store) {
        this(store, List.of(), null);
    }

    /** Whether the window may go online. It may not until the user says so. */
    public boolean isOnline() {
        return store.setting(ONLINE).map(Boolean::parseBoolean).orElse(false);
    }

    public void setOnline(boolean online) {
        store.set(ONLINE, String.valueOf(online));
    }

    /** Empty for none. A store that cannot be read is a failure, lest traffic go round the user's proxy or node. */
    public String savedUrl(Chain chain, Network network, String role) {
        return store.settingOrFail(key(chain, network, role)).orElse("");
    }

    /** An empty URL restores the default. */
    public void saveUrl(Chain chain, Network network, String role, String url) {
        store.set(key(chain, network, role), url.isBlank() ? "" : checkUrl(url));
    }

    /** The tokens that have a URL of their own for one of these roles. */
    public List<String> savedTokens(Chain chain, Network network, List<String> roles) {
        return roles.stream()
                .flatMap(role -> urlsByToken(chain, network, role).keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    private Map<String, String> urlsByToken(Chain chain, Network network, String role) {
        return store.settingsUnder(key(chain, network, Node.roleOfToken(role, "")));
    }

    /** Whether the user has replaced every public node of this network. */
    public boolean avoidsPublicNodes(Chain chain, Network network) {
        return Nodes.of(chain).endpoints(network).entrySet().stream()
                .allMatch(role ->
                        Collections.disjoint(urls(chain, network, role.getKey(), role.getValue()), role.getValue()));
    }

    public String savedProxy() {
        return store.settingOrFail(PROXY).orElse("");
    }

    public void saveProxy(String proxy) {
        parseProxy(proxy);
        store.set(PROXY, Text.strip(proxy));
    }

    /** A node that the user chose stands alone: their requests never go on to a public one. */
    List<String> urls(Chain chain, Network network, String role, List<String> publicUrls) {
        String chosen = given.getOrDefault(role, given.getOrDefault(withoutToken(role), given.get(EVERY_ROLE)));
        if (chosen != null) {
            return List.of(chosen);
        }
        String saved = savedUrl(chain, network, role);
        // Once a URL is known to be one token's, it stands in for no other.
        return saved.isEmpty() || urlsByToken(chain, network, role).containsValue(saved) ? publicUrls : List.of(saved);
    }

    /** A mistyped role must not leave its service on the public default. */
    void checkRoles(Set<String> roles) {
        for (String role : given.keySet()) {
            if (!role.equals(EVERY_ROLE) && !roles.contains(withoutToken(role))) {
                throw new InputException(
                        "usage",
                        "This chain has no service called " + role + ".",
                        "Use one of: " + String.join(", ", new TreeSet<>(roles)) + ".");
            }
        }
    }

    /** Nor must a mistyped token leave its service on some other URL. */
    void checkTokens(Chain chain, Network network, List<String> tokenRoles) {
        for (String role : given.keySet()) {
            String plain = withoutToken(role);
            if (!plain.equals(role)) {
                if (!tokenRoles.contains(plain)) {
                    throw new InputException(
                            "usage", "A token has no " + plain + " service of its own.", "Write " + plain + "=URL.");
                }
                chain.keys().canonical(network, role.substring(plain.length() + 1));
            }
        }
    }

    private static String withoutToken(String role) {
        return role.replaceFirst(":.*", "");
    }

    Proxy proxy() {
        return parseProxy(givenProxy != null ? givenProxy : savedProxy());
    }

    private static String key(Chain chain, Network network, String role) {
        return "node/" + chain.id() + "/" + network.id() + "/" + role;
    }

    private static String checkUrl(String typed) {
        return parse(typed, Set.of("http", "https", "ws", "wss"))
                .orElseThrow(() -> new InputException(
                        "bad-url",
                        "That is not a node's URL.",
                        "Write it as https://HOST/PATH or wss://HOST, with no password or query."))
                .toString()
                .replaceFirst("/+$", "");
    }

    private static Proxy parseProxy(String typed) {
        if (Text.strip(typed).isEmpty()) {
            return Proxy.NO_PROXY;
        }
        URI url = parse(typed, Set.of("http", "socks", "socks5", "socks5h"))
                .filter(parsed -> parsed.getPort() > 0)
                .orElseThrow(() -> new InputException(
                        "bad-url",
                        "That is not a proxy's address.",
                        "Write it as socks5://HOST:PORT or http://HOST:PORT."));
        return new Proxy(
                url.getScheme().equals("http") ? Proxy.Type.HTTP : Proxy.Type.SOCKS,
                InetSocketAddress.createUnresolved(url.getHost(), url.getPort()));
    }

    private static Optional<URI> parse(String typed, Set<String> schemes) {
        try {
            return Optional.of(new URI(Text.strip(Secrets.refuse(typed))))
                    .filter(url -> url.getHost() != null
                            && url.getScheme() != null
                            && schemes.contains(url.getScheme())
                            && url.getPort() <= HIGHEST_PORT)
                    .filter(url -> url.getUserInfo() == null && url.getQuery() == null && url.getFragment() == null);
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
