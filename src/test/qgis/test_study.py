"""A study on roads, from the boxes to the loaded layers and the report."""

import json

from harness import (
    ROOT, SAMPLE_JOB, Case, Feedback, at, column, looks, memory_layer, processing,
)


class StudyTest(Case):
    def load(self, **more):
        job = {**SAMPLE_JOB, "OUT": self.out, **more}
        return processing.runAndLoadResults("fkso:solve", job, feedback=Feedback())

    def test_a_plan_on_roads_loads_only_the_layers_that_were_written(self):
        result = self.load()

        self.assertEqual(list(self.groups().values()), [["Sites", "Clients", "Links", "Coverage"]])
        self.assertIsNone(result["ROADS"])

    def test_every_layer_of_a_study_loads_styled_and_readable(self):
        report = self.folder / "council é.pdf"

        self.load(
            SPEED="speed", DISTRICTS=True, BANDS="2,3", SHOW_ROADS=True, REPORT_BY="district",
            NOUNS="homes,stations", MAP=str(report),
        )

        (names,) = self.groups().values()
        self.assertEqual(
            names,
            [
                "Sites", "Clients", "Links", "Ways to the road", "Roads as understood",
                "Districts", "Bands", "Coverage",
            ],
        )
        layers = {name: self.project.mapLayersByName(name)[0] for name in names}
        for layer in layers.values():
            self.assertTrue(looks(layer.source()), layer.name())
            for field in layer.fields():
                self.assertFalse(field.displayName().startswith("fk_"), field.name())
        self.assertTrue(layers["Sites"].labelsEnabled())
        self.assertEqual(layers["Districts"].featureCount(), 8)
        self.assertEqual(report.read_bytes()[:5], b"%PDF-")

    def test_a_barrier_closes_a_road(self):
        line = "LINESTRING(500000 5000000, 501000 5000000)"
        road = memory_layer("Road", "LineString", "id:integer", [(line, 1)])
        bridge = memory_layer("Bridge", "Point", "id:integer", [(at(300), 1)])

        result = self.run_tool("evaluate", ROADS=road, BARRIERS=bridge, METRIC="geodesic")

        self.assertEqual(column(result["CLIENTS"], "fk_site1"), ["W", "W", "E", "E"])
        self.assertEqual(column(result["CLIENTS"], "fk_next")[2:], ["M", "M"])
        self.assertFalse(any(column(result["CLIENTS"], "fk_next")[:2]))

    def test_a_tick_counts_minutes_on_an_extract(self):
        extract = ROOT / "src/test/resources/org/fkso/packaging/street.osm.pbf"
        ends = self.folder / "ends.csv"
        ends.write_text("id,lon,lat\nwest,9,0\neast,9.01,0\n")

        result = self.run_tool(
            K=1, CLIENTS=str(ends), SITES=str(ends), ROADS=str(extract), MINUTES=True,
            METRIC="geodesic",
        )

        summary = json.loads(result["SUMMARY"])
        self.assertEqual((summary["unit"], summary["roads"]["mode"]), ("min", "car"))
        # Round three sides of a square at 60 km/h, since the fourth is a footway.
        self.assertAlmostEqual(result["RADIUS"], 3.325, places=2)
