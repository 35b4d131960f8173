package org.countersign.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.time.Clock;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.countersign.chains.Shelf;
import org.countersign.chains.registry.Chains;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every chain has the same sub-packages, as docs/architecture.md lists them. */
class ChainPackagesTest {
    /** Each may use those before it, and the chain's root package may use all. */
    private static final List<String> PARTS =
            List.of("codec", "metadata", "screens", "effects", "review", "device", "input", "compose", "node");

    private static final JavaClasses PRODUCT = ArchitectureTest.PRODUCT;

    static Stream<String> roots() {
        return Chains.standard(Shelf.inMemory(), Clock.systemUTC()).all().stream()
                .map(chain -> chain.getClass().getPackageName());
    }

    @ParameterizedTest
    @MethodSource("roots")
    void hasOnlyTheUsualParts(String root) {
        assertThat(PRODUCT.stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> name.startsWith(root + "."))
                        .map(name -> name.substring(root.length() + 1))
                        .distinct())
                .isSubsetOf(PARTS);
    }

    @ParameterizedTest
    @MethodSource("roots")
    void partsDependInOneDirection(String root) {
        for (int index = 0; index < PARTS.size(); index++) {
            List<String> later = PARTS.subList(index + 1, PARTS.size());
            // The ids of form fields are in the root, since the chain's node needs them too.
            String above = Pattern.quote(root) + "\\.((?!\\w+Fields$)[A-Z].*|(" + String.join("|", later) + ")\\..*)";
            noClasses()
                    .that()
                    .resideInAPackage(root + "." + PARTS.get(index))
                    .should()
                    .dependOnClassesThat()
                    .haveNameMatching(above)
                    .allowEmptyShould(true)
                    .check(PRODUCT);
        }
    }

    @ParameterizedTest
    @MethodSource("roots")
    void onlyTheRootIsUsedFromOutside(String root) {
        noClasses()
                .that()
                .resideOutsideOfPackages(root + "..", onlineHalfOf(root))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(root + ".*..")
                .check(PRODUCT);
    }

    /** In the root, the many shapes of a node's answers would be offered to every program, and could never change. */
    @ParameterizedTest
    @MethodSource("roots")
    void theChainsOwnOnlineHalfUsesNoPartButNode(String root) {
        noClasses()
                .that()
                .resideInAPackage(onlineHalfOf(root))
                .should()
                .dependOnClassesThat(resideInAPackage(root + ".*..").and(resideOutsideOfPackage(root + ".node")))
                .check(PRODUCT);
    }

    private static String onlineHalfOf(String root) {
        return "org.countersign.app.online" + root.substring(root.lastIndexOf('.'));
    }
}
