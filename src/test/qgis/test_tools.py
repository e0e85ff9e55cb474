"""The tools as a script calls them."""

import json
import random
from pathlib import Path

from harness import (
    APPLICATION, HOME, SAMPLE_JOB, TOOLS, Case, Feedback, at, child_processes, column,
    command_line, looks, memory_layer, processing,
)
from qgis.core import QgsVectorLayer


class SampleTest(Case):
    def test_gives_the_plan_of_the_command_line_with_styles_and_progress(self):
        feedback = Feedback()
        picture = self.folder / "Übersicht.svg"
        job = {**SAMPLE_JOB, "OUT": self.out, "MAP": str(picture)}

        result = processing.run("fkso:solve", job, feedback=feedback)

        reference = HOME / "reference.gpkg"
        expected = command_line(SAMPLE_JOB, reference)
        for key in ("radius", "lower_bound", "gap", "optimal", "served_weight"):
            self.assertEqual(result[key.upper()], expected[key], key)
        self.assertEqual(json.loads(result["SUMMARY"])["opened"], expected["opened"])
        for field in ("fk_id", "fk_reach", "fk_site1", "people"):
            self.assertEqual(
                column(result["CLIENTS"], field), column(f"{reference}|layername=clients", field)
            )
        self.assertEqual(
            QgsVectorLayer(result["SITES"]).fields().names(),
            QgsVectorLayer(f"{reference}|layername=sites").fields().names(),
        )
        self.assertIn("<svg", picture.read_text(encoding="utf-8"))
        self.assertTrue(any(0 < percent <= 100 for percent in feedback.percents))
        drawn = {key: looks(result[key]) for key in ("SITES", "CLIENTS", "COVERAGE", "LINKS")}
        self.assertEqual(len(drawn["SITES"]), 3, "new, existing and not chosen")
        self.assertGreater(len(drawn["CLIENTS"]), 3, "steps of reach, and outliers")
        self.assertGreater(len(drawn["COVERAGE"]), 1)


class ToolsTest(Case):
    def test_offers_the_operations_with_pickers(self):
        registry = APPLICATION.processingRegistry()
        names = {tool.name() for tool in registry.providerById("fkso").algorithms()}
        solve = registry.algorithmById("fkso:solve")

        self.assertEqual(names, set(TOOLS))
        self.assertEqual(solve.parameterDefinition("CLIENTS").type(), "source")
        self.assertEqual(solve.parameterDefinition("ONEWAY").parentLayerParameterName(), "ROADS")
        self.assertEqual(solve.parameterDefinition("K").minimum(), 1)

    def test_evaluates(self):
        result = self.run_tool("evaluate", OPEN="built", OUT="TEMPORARY_OUTPUT")

        self.assertEqual((result["RADIUS"], result["OPEN_SITES"]), (900, 1))

    def test_covers(self):
        result = self.run_tool("cover", RADIUS=150)

        self.assertEqual((result["OPEN_SITES"], result["SITES_LOWER_BOUND"]), (2, 2))

    def test_sweeps(self):
        result = self.run_tool("sweep", K="1..2", OUT="TEMPORARY_OUTPUT")

        self.assertEqual([float(r) for r in column(result["TABLE"], "radius")], [500, 100])
        self.assertTrue(Path(result["CHART"]).is_file())


class FailureTest(Case):
    def test_an_error_names_the_layer_and_the_parameter_as_the_dialog_does(self):
        message = self.failure(K=2, NEED="peple")

        for words in ("peple", "people", "Homes", "Sites each client needs"):
            self.assertIn(words, message)
        for words in ("--need", ".gpkg", "Exception"):
            self.assertNotIn(words, message)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_replaces_an_output_only_when_asked_and_never_an_input(self):
        first = self.run_tool(K=1)

        self.assertIn("Replace existing output", self.failure(K=2))
        self.assertIn("holds an input", self.failure(K=2, SITES=first["SITES"], OVERWRITE=True))
        self.assertEqual(self.run_tool(K=2, OVERWRITE=True)["RADIUS"], 100)

    def test_does_not_replace_a_plan_that_the_project_shows(self):
        self.project.addMapLayer(QgsVectorLayer(self.run_tool(K=1)["SITES"], "Old plan"))

        self.assertIn("Old plan", self.failure(K=2, OVERWRITE=True))

    def test_cancel_ends_java_and_keeps_the_best_plan(self):
        feedback = Feedback(cancel_at="radius")

        result = self.run_tool(feedback=feedback, **self.endless_job())

        self.assertEqual(child_processes(), [])
        self.assertTrue(json.loads(result["SUMMARY"])["stopped"])
        self.assertEqual(len(column(result["CLIENTS"], "fk_id")), 4000)
        self.assertIn(self.out, feedback.warnings[-1])

    def test_an_early_cancel_leaves_nothing(self):
        result = self.run_tool(feedback=Feedback(cancel_at="Preparing"), K=2)

        self.assertEqual(result, {})
        self.assertEqual(list(self.folder.iterdir()), [])

    def endless_job(self):
        """Far too hard to be proven optimal before the cancel."""
        dice = random.Random(1)
        rows = [(at(dice.uniform(0, 9e4), dice.uniform(0, 9e4)), i) for i in range(4000)]
        points = memory_layer("Points", "Point", "id:integer", rows)
        return {"CLIENTS": points, "SITES": points, "K": 150, "TIME_LIMIT": 600}
