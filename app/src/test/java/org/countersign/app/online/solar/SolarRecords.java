package org.countersign.app.online.solar;

import org.countersign.app.testing.FakeNode;

/** Lists transfers as a Solar node's API does. */
public final class SolarRecords {
    private SolarRecords() {}

    public static String transfer(String from, String to, long amount, String memo) {
        return "{'type':6,'typeGroup':1,'sender':'" + from + "','memo':'" + memo
                + "','timestamp':{'unix':1768400000},'asset':{'transfers':[{'amount':'" + amount + "','recipientId':'"
                + to + "'}]}}";
    }

    public static void list(FakeNode node, String owner, String... records) {
        node.on("GET /wallets/" + owner + "/transactions\\?.*", "{'data':[" + String.join(",", records) + "]}");
    }

    /** A node answers for any valid address, used or not. */
    public static void answerForUnusedAddresses(FakeNode node) {
        node.on("GET /wallets/(?!" + FakeSolar.SENDER + ")\\w+", "{'data':{'balance':'0','nonce':'0'}}");
    }
}
