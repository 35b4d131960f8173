package org.countersign.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.countersign.app.files.AccountsFile;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.testing.LookAlikes;
import org.countersign.app.testing.SampleReviews;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.testfx.util.WaitForAsyncUtils;

class ImportFlowTest {
    @RegisterExtension
    final WindowDriver window = new WindowDriver();

    private static final String LANDLORD = SampleReviews.LANDLORD;
    private static final String FRIEND = "SeFoyfZY2aqP7KzCmvy8P454hfRPdLbyXd";
    private static final String ANA = "GASVB44NJGUEA4MI3RLXB4I7SY2NQQHV53NZGPMB4YAA7M5LDKCZ5UQJ";
    private static final String ISSUER = "GCH4SKVAA6GRB6CCFPQYSNKJSMPDJ646T2SQ2XMWJDJ7EQZ5JHIJMLPF";

    private void look(String page) {
        WaitForAsyncUtils.waitForFxEvents();
        Screenshots.save(window, Path.of("target", "screens", page + "-light.png"));
    }

    private WindowDriver addStellarAccount() {
        return window.press("start-stellar")
                .sees("Open Stellar")
                .press("statusAction")
                .press("demoApprove")
                .sees("Not yet verified");
    }

    private void choose(String text, String charset) throws IOException {
        window.desktop.chosen = List.of(Files.write(window.folder.resolve("list.csv"), text.getBytes(charset)));
    }

    @Test
    void showsAThiefsAccountsFileAndMarksItsNameUntilItIsConfirmed() {
        String thief = LookAlikes.solar(LANDLORD);
        window.addSolarAccount()
                .press("to-contacts")
                .press("add")
                .type("name", "Landlord")
                .type("address", LANDLORD)
                .press("save")
                .sees("Add contact");
        window.paste(AccountsFile.write(List.of(
                        SavedAccount.watched(SampleReviews.SOLAR, SampleReviews.MAINNET, FRIEND, "Club"),
                        SavedAccount.watched(SampleReviews.SOLAR, SampleReviews.MAINNET, thief, "Landlord"))))
                .sees("Import accounts", "starts and ends like Landlord", "could be taken for", "Add 1");
        look("import-accounts");
        assertThat(window.backend.workspace.store().accounts().all()).hasSize(1);

        window.openRow("offered", 0)
                .sees("Add 2")
                .press("acceptImport")
                .sees("Accounts added: 2", "Landlord (imported)");
        look("accounts-imported");
        window.composeSolar(thief, "12.5", 1)
                .sees("Send 12.5 SXP to Landlord (imported).", "starts and ends like Landlord");
        look("review-imported");
        assertThat(window.isUsable("sign")).isFalse();

        window.press("to-accounts").openRow("accounts", 1).sees("Club (imported)", "This name came from a file");
        look("receive-imported");
        window.press("confirmName").sees("The name is confirmed");
        window.composeSolar(FRIEND, "1", 1).sees("Send 1 SXP to Club.");
    }

    @Test
    void detectsAnEncodingAndLetsTheUserChangeIt() throws IOException {
        choose(
                "Friends\nname,address,phone\n\u0418\u0432\u0430\u043d \u041f\u0435\u0442\u0440\u043e\u0432," + LANDLORD
                        + ",1\n\u0410\u0440\u0435\u043d\u0434\u0430," + FRIEND + ",2",
                "windows-1251");
        window.press("to-contacts")
                .press("importContacts")
                .sees(
                        "\u0418\u0432\u0430\u043d \u041f\u0435\u0442\u0440\u043e\u0432",
                        "The column \"phone\" is ignored");
        look("import-contacts");
        window.choose("encoding", "Western")
                .sees("\u00c8\u00e2\u00e0\u00ed")
                .choose("encoding", "Cyrillic (Windows)")
                .sees("\u0410\u0440\u0435\u043d\u0434\u0430");
        window.press("acceptImport").sees("Contacts added: 2", "Imported name");
        look("contacts-imported");
        window.openRow("contacts", 0).sees("This name came from a file");
        look("contact-imported");
        window.press("confirmName").sees("The name is confirmed");
    }

    @Test
    void takesAListWithMemosAndAssetsOnceTheFormNamesTheIssuer() {
        addStellarAccount();
        window.paste("name,address,amount,asset,memo_id\nAna," + ANA + ",120,USDC,55501\nBo," + ANA
                        + ",1.2505E+03,XLM,")
                .sees("no issuer is given");
        look("send-list-refused");
        window.type("field-asset-code", "USDC")
                .type("field-asset-issuer", ISSUER)
                .press("readAgain");
        window.sees("120 USDC + 1250.5 XLM to 2 recipients", "The column \"name\" is ignored", "55501");
        look("send-list");
        window.type("field-sequence", "5").press("review").sees("number 1 of 2", "Send 120 USDC", "55501");
    }

    @Test
    void showsTheRowsOfALongListInTheirEncoding() throws IOException {
        choose(
                "address,amount,memo_text\n"
                        + (ANA
                                        + ",1,\u0410\u0440\u0435\u043d\u0434\u0430 \u043a\u0432\u0430\u0440\u0442\u0438\u0440\u044b\n")
                                .repeat(13),
                "windows-1251");
        addStellarAccount().press("send").press("importList");
        window.sees(
                "13 rows from your list",
                "Memo: \u0410\u0440\u0435\u043d\u0434\u0430 \u043a\u0432\u0430\u0440\u0442\u0438\u0440\u044b",
                "does not name its encoding");
        look("send-long-list");
    }
}
