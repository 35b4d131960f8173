package org.countersign.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.app.window.SigningFlowTest.FIRST;
import static org.countersign.app.window.SigningFlowTest.LANDLORD;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.application.Application;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import org.countersign.app.core.AppVersion;
import org.countersign.app.files.QrCodes;
import org.countersign.app.testing.Cli;
import org.countersign.app.testing.LookAlikes;
import org.countersign.app.testing.QrPictures;
import org.countersign.chains.text.Json;
import org.countersign.simulator.testing.solar.SolarSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EverydayFlowTest {
    @RegisterExtension
    final WindowDriver window = new WindowDriver();

    @Test
    void keepsNamedAccountsWithTheLedgerUnpluggedAndNamesAnotherWallet() {
        window.addSolarAccount().press("verify").press("demoApprove").sees("Verified ");
        window.type("name", "Savings")
                .type("walletName", "Blue Nano")
                .press("rename")
                .sees("This is Blue Nano");
        window.restart();
        window.press("demoPlugged")
                .sees("No Ledger found", "Savings", "Blue Nano", "Verified ", FIRST, "m/44'/3333'/0'/0/0");

        window.press("demoPlugged")
                .press("demoOtherWallet")
                .openRow("accounts", 0)
                .openApp("Solar");
        window.sees("This is another Ledger or passphrase, but Savings came from Blue Nano")
                .press("verify")
                .sees("This Ledger does not hold");
        window.press("back").press("add").press("add-0").sees("This is Ledger 2");
        window.press("remove")
                .sees("Its funds are not affected")
                .press("remove")
                .sees("Savings");
        assertThat(window.backend.workspace.store().accounts().all()).hasSize(1);
    }

    @Test
    void findsAnAddressUnderAnotherConventionAndTakesACustomPath() {
        String lost = new Cli(window.folder)
                .json("", "address", "--chain", "solar", "--device", "demo", "--path", "44'/3333'/7'/0/0")
                .ok()
                .at("/addresses/0/address")
                .asText();
        window.press("otherWays")
                .sees(FIRST)
                .type("address", lost)
                .press("find")
                .sees("Found at m/44'/3333'/7'/0/0");
        window.type("address", LANDLORD).press("find").sees("It is not among the first 50");
        window.type("path", "44'/60'/0'").press("readPath").sees("may not use the path");
        window.type("path", "44h/3333h/0h/0/19")
                .press("readPath")
                .sees("Found at m/44'/3333'/0'/0/19")
                .press("add-0")
                .press("verify")
                .press("demoApprove")
                .sees("safe to share");
    }

    @Test
    void namesAContactFillsItsMemoAndWarnsOfALookAlike() throws IOException {
        window.addSolarAccount()
                .press("to-contacts")
                .sees("No contacts yet")
                .press("add")
                .type("name", "Landlord")
                .type("address", "SYNK")
                .press("save")
                .sees("has a typo");
        window.type("address", LANDLORD).type("memo", "=flat 4").press("save").sees("memo =flat 4");
        assertThat(Files.readString(window.saved("exportContacts", "contacts.csv")))
                .contains("\"'=flat 4\"");

        window.composeSolar(LANDLORD, "2", 1).sees("Send 2 SXP to Landlord.", LANDLORD, "=flat 4");
        window.press("back")
                .type("field-to-0", LookAlikes.solar(LANDLORD))
                .press("review")
                .sees("starts and ends like Landlord");
        assertThat(window.isUsable("sign")).isFalse();
        assertThat(window.onUi(window::text)).doesNotContain("flat 4");
    }

    @Test
    void importsContactsOnlyAfterShowingThem() {
        window.paste("My friends\nNAME\tAddress\nAna\t" + LANDLORD).sees("Add this contact?", "Ana", LANDLORD);
        assertThat(window.backend.workspace.store().contacts().all()).isEmpty();
        window.press("acceptImport")
                .sees("Contacts added: 1")
                .type("search", "zzz")
                .sees("Nothing matches");
        window.type("search", "an").openRow("contacts", 0).press("remove").sees("Ana was removed");
    }

    @Test
    void paysManyInAsManyTransactionsAsTheAppNeedsWithTheTotalFirst() throws IOException {
        window.addSolarAccount().press("to-send").desktop.clipboard = (LANDLORD + "\t0,5\n").repeat(130);
        window.press("pasteList")
                .sees("130 rows from your list", "65 SXP to 130 recipients")
                .type("field-nonce", "5")
                .press("review");
        window.sees("In all 65 SXP to 130 recipients", "number 1 of 2", "Send 63.5 SXP")
                .signAndApprove();
        window.sees("number 2 of 2", "Send 1.5 SXP").signAndApprove().sees("Transaction 1 of 2");

        assertThat(new Cli(window.folder)
                        .json(Files.readString(window.saved("save", "batch")), "verify", "-")
                        .ok()
                        .path("transactions"))
                .hasSize(2);
    }

    @Test
    void savesSearchesReopensAndExportsTheHistoryAndWarnsOfAReusedNonce() throws IOException {
        window.press("to-history")
                .sees("Nothing signed yet")
                .press("to-accounts")
                .addSolarAccount();
        window.composeSolar(LANDLORD, "3", 9)
                .signAndApprove()
                .sees("Signed and verified")
                .press("copy");
        String signed = window.desktop.clipboard;
        window.composeSolar(LANDLORD, "4", 9).sees("has the same nonce or sequence: Send 3 SXP");
        assertThat(window.onUi(window::text)).doesNotContain("First time");

        window.restart();
        window.press("to-history")
                .type("search", "100%")
                .sees("Nothing matches")
                .type("search", "3 sxp")
                .sees("Send 3 SXP");
        assertThat(Files.readString(window.saved("export", "history.csv")))
                .contains(Json.parse(signed).path("id").asText());
        window.openRow("entries", 0).sees("From your history", LANDLORD);
        assertThat(window.saved("save", "again.json")).hasContent(signed);
    }

    @Test
    void opensAQrImageAndOffersOneForTheResult() throws IOException {
        window.desktop.chosen =
                List.of(Files.write(window.folder.resolve("code.png"), QrPictures.png(SolarSample.transfer(1), 4)));
        window.press("to-open")
                .press("chooseFile")
                .sees("Send 1 SXP")
                .signAndApprove()
                .press("showQr")
                .press("copy");

        Image code = window.onUi(((ImageView) window.control("qr"))::getImage);
        int side = (int) code.getWidth();
        int[] pixels = new int[side * side];
        code.getPixelReader().getPixels(0, 0, side, side, PixelFormat.getIntArgbInstance(), pixels, 0, side);
        assertThat(QrCodes.read(side, side, pixels)).isEqualTo(window.desktop.clipboard);
    }

    @Test
    void turnsAPastedAddressOrListIntoAPayment() {
        window.addSolarAccount().paste(" " + LANDLORD + "\n").sees("What to do", LANDLORD);
        window.paste("Amount;Recipient\n2;" + LANDLORD + "\n3;" + FIRST).sees("5 SXP to 2 recipients");
        window.paste("just some words").sees("finds no transaction");
    }

    @Test
    void dropsARecoveryPhraseWhereverItIsPasted() {
        String phrase = "glory promote mansion idle axis finger\nextra february uncover one trip resource";
        window.addSolarAccount().press("to-send").type("field-memo", phrase).sees("looks like a recovery phrase");
        assertThat(window.onUi(window::text)).doesNotContain("mansion");
        window.paste(phrase).sees("looks like a recovery phrase");
        assertThat(window.onUi(window::text)).doesNotContain("mansion");
    }

    @Test
    void copiesDiagnosticsWithNoAddressAndRemembersTheTheme() {
        window.addSolarAccount().press("to-settings").press("diagnostics");
        assertThat(window.desktop.clipboard)
                .contains("Countersign " + AppVersion.get(), "Nano S Plus", "ready", "1.2.0")
                .doesNotContain(FIRST, "44'", window.folder.toString());

        window.press("darkTheme").restart();
        assertThat(Application.getUserAgentStylesheet()).contains("dark");
    }
}
