package org.fkso;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.fkso.model.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.fkso");

  @ParameterizedTest
  @CsvSource({
    "org.fkso.model.., org.fkso.model..",
    "org.fkso.solver.., org.fkso.model..",
    "org.fkso.distance.., org.fkso.model..",
    "org.fkso.layer.., org.fkso.layer..",
    "org.fkso.report.., org.fkso.model..",
    "org.fkso, org.fkso.model.. org.fkso.solver org.fkso.distance.. org.fkso.layer..",
    "org.fkso.process.., org.fkso",
    "org.fkso.cli.., org.fkso org.fkso.layer.. org.fkso.report.."
  })
  void eachPackageUsesOnlyItsOwnSuppliers(String room, String suppliers) {
    var foreign =
        resideInAPackage("org.fkso..")
            .and(not(resideInAnyPackage((room + " " + suppliers).split(" "))));
    // The command line shows the message of a map that cannot be drawn.
    var forbidden =
        room.contains("cli") ? foreign.and(not(equivalentTo(BadInputException.class))) : foreign;
    noClasses()
        .that()
        .resideInAPackage(room)
        .should()
        .dependOnClassesThat(forbidden)
        .check(PRODUCT);
  }

  @Test
  void theSolverKnowsNoGeometry() {
    classes()
        .that()
        .resideInAnyPackage("org.fkso.model..", "org.fkso.solver..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.fkso..", "java..", "org.jspecify..", "org.ojalgo..")
        .check(PRODUCT);
    slices().matching("org.fkso.solver.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void onlyTheCommandLinePrintsExitsOrKeepsGlobalState() {
    var library = resideInAPackage("org.fkso..").and(not(resideInAPackage("org.fkso.cli..")));
    noClasses().that(library).should(ACCESS_STANDARD_STREAMS).check(PRODUCT);
    noClasses().that(library).should().callMethod(System.class, "exit", int.class).check(PRODUCT);
    fields()
        .that()
        .areStatic()
        .and()
        .areDeclaredInClassesThat(library)
        .should()
        .beFinal()
        .check(PRODUCT);
  }
}
