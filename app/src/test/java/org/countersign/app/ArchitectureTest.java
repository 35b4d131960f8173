package org.countersign.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Clock;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.countersign.app.core.Intake;
import org.countersign.app.online.Online;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.Request;
import org.countersign.chains.Shelf;
import org.countersign.chains.Wallet;
import org.countersign.chains.form.Values;
import org.countersign.chains.registry.Chains;
import org.junit.jupiter.api.Test;

/** The walls of docs/architecture.md. */
class ArchitectureTest {
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/testing/") && !location.contains("-tests.jar"))
            .importPackages("org.countersign");
    private static final int MOST_FILES = 32;
    private static final String LEDGER = "org.countersign.ledger..";
    private static final String CHAINS = "org.countersign.chains..";
    private static final String SIMULATOR = "org.countersign.simulator..";
    private static final String APP = "org.countersign.app..";
    private static final String WINDOW = "org.countersign.app.window..";

    @Test
    void dependenciesPointOneWay() {
        noClasses()
                .that()
                .resideInAPackage(LEDGER)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(CHAINS, SIMULATOR, APP)
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAPackage(CHAINS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(SIMULATOR, APP)
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAPackage(SIMULATOR)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(APP)
                .check(PRODUCT);
    }

    @Test
    void onlyTheWindowKnowsJavaFxAndOnlyMainKnowsTheWindow() {
        noClasses()
                .that()
                .resideOutsideOfPackage(WINDOW)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackage(WINDOW)
                .and()
                .doNotBelongToAnyOf(Main.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(WINDOW)
                .check(PRODUCT);
    }

    @Test
    void viewModelsHoldNoControls() {
        noClasses()
                .that()
                .haveNameMatching(".*ViewModel(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..", "javafx.fxml..")
                .allowEmptyShould(true)
                .check(PRODUCT);
    }

    @Test
    void deviceCodeTouchesNoDiskButLinuxsDeviceFiles() {
        noClasses()
                .that()
                .resideOutsideOfPackage(APP)
                .and()
                .haveNameNotMatching(".*\\.(LinuxUsb|UsbConnector)")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(nio\\.file\\..*|io\\.(File|RandomAccessFile).*|sql\\..*)")
                .check(PRODUCT);
    }

    @Test
    void onlyOnlineCodeAndTheEmulatorTransportOpenSockets() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.countersign.app.online..")
                .and()
                .haveNameNotMatching(".*\\.SpeculosConnector.*")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.(net\\.(http\\..*|.*Socket.*|.*URLConnection|InetAddress)|nio\\.channels\\..*(Socket|Datagram).*)|javax\\.net\\..*")
                .check(PRODUCT);
    }

    @Test
    void onlyTheSimulatorHoldsPrivateKeys() {
        noClasses()
                .that()
                .resideOutsideOfPackage(SIMULATOR)
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*PrivateKey.*|.*\\.(Seed|Secp256k1Key)")
                .check(PRODUCT);
    }

    @Test
    void onlyTheStoreSpeaksSql() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.countersign.app.store..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "org.sqlite..")
                .check(PRODUCT);
    }

    @Test
    void onlyRegistriesKnowWhichChainsThereAre() {
        for (Chain chain : Chains.standard(Shelf.inMemory(), Clock.systemUTC()).all()) {
            classes()
                    .that()
                    .resideInAPackage(".." + chain.id() + "..")
                    .should()
                    .onlyHaveDependentClassesThat()
                    .haveNameMatching(".*\\.(" + chain.id() + "\\..*|Chains|DemoApps|Nodes)")
                    .check(PRODUCT);
        }
    }

    @Test
    void noPackageOutgrowsOneGlance() {
        Map<String, Long> files = PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
        assertThat(files).allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(MOST_FILES));
    }

    @Test
    void viewModelsTakeOnlyWhatTheyUse() {
        noClasses()
                .that()
                .haveNameMatching(".*ViewModel(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("Services")
                .check(PRODUCT);
    }

    @Test
    void frontEndsSignAndSendOnlyThroughTheWorkflow() {
        noClasses()
                .that()
                .resideInAnyPackage(WINDOW, "org.countersign.app.cli..")
                .should()
                .callMethod(Wallet.class, "sign", Request.class, Account.class, Consumer.class)
                .orShould()
                .callMethod(Online.class, "broadcast", Intake.Checked.class, Values.class)
                .check(PRODUCT);
    }
}
