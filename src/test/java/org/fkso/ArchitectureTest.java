package org.fkso;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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
    "org.fkso.text.., org.fkso",
    "org.fkso.option.., org.fkso org.fkso.text",
    "org.fkso.study.input.., org.fkso org.fkso.text org.fkso.option org.fkso.model.. org.fkso.distance.. org.fkso.layer..",
    "org.fkso.study.result.., org.fkso org.fkso.text org.fkso.option org.fkso.model.. org.fkso.distance.. org.fkso.layer.. org.fkso.study.input..",
    "org.fkso.study, org.fkso org.fkso.text org.fkso.option org.fkso.model.. org.fkso.distance org.fkso.layer.base org.fkso.solver org.fkso.study..",
    "org.fkso.report.., org.fkso org.fkso.text org.fkso.option org.fkso.model.. org.fkso.distance org.fkso.study.result..",
    "org.fkso.job.., org.fkso org.fkso.text org.fkso.option org.fkso.model.. org.fkso.layer.. org.fkso.study.. org.fkso.report..",
    "org.fkso, org.fkso.text org.fkso.option org.fkso.study.. org.fkso.job",
    "org.fkso.process.., org.fkso org.fkso.study.result",
    "org.fkso.cli.., org.fkso org.fkso.text org.fkso.option org.fkso.job"
  })
  void eachPackageUsesOnlyItsOwnSuppliers(String room, String suppliers) {
    var foreign =
        resideInAPackage("org.fkso..")
            .and(not(resideInAnyPackage((room + " " + suppliers).split(" "))));

    noClasses().that().resideInAPackage(room).should().dependOnClassesThat(foreign).check(PRODUCT);
  }

  /** Inner packages share the API's plain values, such as Option and Outage, and no more of it. */
  @Test
  void onlyTheDoorsCallTheFacade() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.fkso", "org.fkso.cli..", "org.fkso.process..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(
            Fkso.class,
            Job.class,
            JobResult.class,
            Inputs.class,
            Roads.class,
            Options.class,
            Plan.class,
            Summary.class)
        .check(PRODUCT);
  }

  @Test
  void theRootHoldsOnlyTheApi() {
    classes()
        .that()
        .resideInAPackage("org.fkso")
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic()
        .check(PRODUCT);
  }

  /** A name in a stack trace or a search then leads to one type. */
  @Test
  void noTwoTypesShareAName() {
    var names =
        PRODUCT.stream()
            .map(JavaClass::getSimpleName)
            .filter(name -> !name.isEmpty() && !name.equals("package-info"));

    assertThat(names).doesNotHaveDuplicates();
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
