"""A layer counts as QGIS shows it, whatever lies behind it."""

from harness import Case, at, column, feature, memory_layer
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsVectorLayer


class LayersTest(Case):
    def test_unsaved_edits_count(self):
        self.sites.startEditing()
        self.sites.deleteFeature(2)
        self.sites.addFeature(feature(self.sites, at(450), "中山區", 0))

        result = self.run_tool(K=1)

        self.assertEqual(result["RADIUS"], 550)
        self.assertCountEqual(column(result["SITES"], "fk_id"), ["W", "E", "中山區"])
        self.assertTrue(self.sites.isModified())

    def test_a_selection_and_a_filter_count(self):
        self.clients.selectByExpression("id in ('a', 'b')")
        selected = QgsProcessingFeatureSourceDefinition(self.clients.id(), True)
        self.sites.setSubsetString("id != 'W'")

        result = self.run_tool(K=1, CLIENTS=selected)

        self.assertEqual(result["RADIUS"], 500)
        self.assertCountEqual(column(result["CLIENTS"], "fk_id"), ["a", "b"])

    def test_a_need_may_be_an_expression(self):
        result = self.run_tool(K=3, NEED="if(people >= 20, 2, 1)")

        self.assertEqual(column(result["CLIENTS"], "fk_need"), [1, 2, 1, 1])
        self.assertEqual(result["RADIUS"], 300)

    def test_curves_and_awkward_fields_pass(self):
        circle = "CURVEPOLYGON(CIRCULARSTRING(500090 5000000, 500110 5000000, 500090 5000000))"
        fields = "fid:integer&field=geom:string&field=--k \"x\":integer"
        parks = memory_layer("Parks", "CurvePolygon", fields, [(circle, 7, "x", 2)] * 2)

        result = self.run_tool(K=1, CLIENTS=parks, WEIGHT='--k "x"')

        self.assertLess(result["RADIUS"], 10)
        self.assertEqual(result["SERVED_WEIGHT"], 4)

    def test_a_table_with_coordinates_and_a_file_with_lists_pass(self):
        table = self.folder / "homes.csv"
        table.write_text("id,lon,lat\n007,9,45\n008,9,45.002\n")
        sites = self.folder / "sites.geojson"
        sites.write_text(
            '{"type":"FeatureCollection","features":[{"type":"Feature",'
            '"properties":{"tags":["a","b"],"more":{"x":1},"since":"2020-01-31"},'
            '"geometry":{"type":"Point","coordinates":[9,45.001]}}]}'
        )

        result = self.run_tool(K=1, CLIENTS=str(table), SITES=str(sites), METRIC="geodesic")

        self.assertAlmostEqual(result["RADIUS"], 111.13, places=2)
        self.assertEqual(column(result["CLIENTS"], "fk_id"), ["007", "008"])
        self.assertEqual(column(result["SITES"], "more"), ['{"x": 1}'])

    def test_a_matrix_may_be_a_table_or_a_file(self):
        rows = [("a", "E", 4.0), ("b", "E", 0.1 + 7.2), ("c", "E", 1.0), ("d", "E", 2.0)]
        fields = "fid:integer&field=home:string&field=plot:string&field=length:double"
        table = memory_layer("Costs", "None", fields, [(None, 1, *row) for row in rows])
        file = self.folder / "costs.csv"
        file.write_text("client;site;cost\na;E;4\nb;E;7,5\nc;E;1\nd;E;2\n")

        from_table = self.run_tool(K=1, MATRIX=table, METRIC="geodesic")
        from_file = self.run_tool(K=1, MATRIX=str(file), METRIC="geodesic", OUT="TEMPORARY_OUTPUT")

        self.assertEqual((from_table["RADIUS"], from_file["RADIUS"]), (0.1 + 7.2, 7.5))
        self.assertIsNone(from_table["COVERAGE"])

    def test_an_earlier_plan_can_be_evaluated(self):
        sites = QgsVectorLayer(self.run_tool(K=2)["SITES"])

        result = self.run_tool("evaluate", SITES=sites, OPEN="fk_open", OUT="TEMPORARY_OUTPUT")

        self.assertEqual(result["RADIUS"], 100)
