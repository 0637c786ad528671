package org.openhab.binding.serialprojector.internal;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.ByteArrayOutputStream;
import java.io.Serializable;
import java.time.Clock;
import java.time.InstantSource;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Timer;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Which package of the main source may use which. */
class ArchitectureTest {
    private static final String BASE = ArchitectureTest.class.getPackageName();

    /** The one class of the base package. The table names it like a package. */
    private static final String WIRING = "Wiring";

    private static final Map<String, List<String>> MAY_USE = Map.of(
            "transport",
            List.of(),
            "protocol",
            List.of(),
            "model",
            List.of("protocol"),
            "control",
            List.of("model", "protocol", "transport"),
            "probe",
            List.of("control", "model", "protocol", "transport"),
            "openhab",
            List.of("control", "model", "probe", WIRING),
            "simulator",
            List.of("transport"),
            "cli",
            List.of("control", "model", "probe", "simulator", WIRING));

    private static final DescribedPredicate<JavaClass> DO_THE_WIRING =
            named(WIRING).or(named("openhab.SerialProjectorHandlerFactory")).or(named("cli.Main"));

    private static final DescribedPredicate<JavaClass> PURE = in("protocol").or(in("model"));

    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.openhab.binding");

    static Set<String> packages() {
        return new TreeSet<>(MAY_USE.keySet());
    }

    @ParameterizedTest
    @MethodSource("packages")
    void aPackageUsesOnlyWhatTheTableAllows(String name) {
        noClasses()
                .that(in(name).and(not(DO_THE_WIRING)))
                .should()
                .dependOnClassesThat(resideInAnyPackage(BASE + "..").and(not(inAny(name, MAY_USE.get(name)))))
                .check(MAIN);
    }

    @Test
    void everyClassIsInTheTable() {
        assertThat(MAIN).filteredOn(not(inAny(WIRING, List.copyOf(packages())))).isEmpty();
    }

    /** This binds the wiring too, because the tool's jar has none of these. */
    @Test
    void onlyTheOpenhabPackageUsesOpenhab() {
        onlyIn("openhab", BASE + ".openhab..", "org.openhab.core..", "org.osgi..", "javax.measure..", "tech.units..");
    }

    /** This binds the wiring too, because the bundle has neither. */
    @Test
    void onlyTheToolUsesTheToolAndPicocli() {
        onlyIn("cli", BASE + ".cli..", "picocli..");
    }

    @Test
    void onlyTransportUsesTheSerialLibrary() {
        onlyIn("transport", "com.fazecast..");
    }

    @Test
    void protocolAndModelDoNoInputOrOutput() {
        noClasses()
                .that(PURE)
                .should()
                .dependOnClassesThat(
                        resideInAnyPackage("java.io..", "java.net..", "java.nio.channels..", "java.nio.file..")
                                .and(not(belongToAnyOf(ByteArrayOutputStream.class, Serializable.class))))
                .check(MAIN);
    }

    @Test
    void protocolAndModelUseNoClock() {
        noClasses()
                .that(PURE)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Clock.class, InstantSource.class, Date.class, Calendar.class, Timer.class, Thread.class)
                .orShould()
                .accessTargetWhere(describe("the time is read or waited for", ArchitectureTest::usesTime))
                .check(MAIN);
    }

    private static boolean usesTime(JavaAccess<?> access) {
        return access.getTargetOwner().getPackageName().startsWith("java.")
                && Set.of("now", "currentTimeMillis", "nanoTime", "sleep", "wait", "parkNanos")
                        .contains(access.getName());
    }

    private static void onlyIn(String name, String... packages) {
        noClasses()
                .that(not(in(name)))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(MAIN);
    }

    private static DescribedPredicate<JavaClass> inAny(String first, List<String> others) {
        return others.stream().map(ArchitectureTest::in).reduce(in(first), (left, right) -> left.or(right));
    }

    private static DescribedPredicate<JavaClass> in(String name) {
        return name.equals(WIRING) ? named(WIRING) : resideInAnyPackage(BASE + "." + name + "..");
    }

    /** A class with the classes nested in it. */
    private static DescribedPredicate<JavaClass> named(String name) {
        return describe(
                "are " + name,
                type -> (type.getBaseComponentType().getName() + "$").startsWith(BASE + "." + name + "$"));
    }
}
