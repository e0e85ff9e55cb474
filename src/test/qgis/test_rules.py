"""The planner's rules, through boxes that take layers, expressions and a typed table."""

import json

from harness import Case, at, column, memory_layer


def opened(result):
    return json.loads(result["SUMMARY"])["opened"]


class RulesTest(Case):
    def test_the_median_follows_the_weight(self):
        result = self.run_tool("median", K=1, WEIGHT="people")

        self.assertEqual(opened(result), ["W"])
        self.assertEqual((result["TRAVEL"], result["TRAVEL_LOWER_BOUND"]), (5500, 5500))
        self.assertAlmostEqual(result["MEAN_TRIP"], 5500 / 33)

    def test_a_full_site_sends_a_client_on(self):
        result = self.run_tool(K=2, WEIGHT="people", CAPACITY="if(built, 10, 25)")

        self.assertEqual(column(result["CLIENTS"], "fk_site1"), ["W", "M", "M", "M"])
        self.assertEqual(column(result["SITES"], "fk_load")[:2], [10, 23])

    def test_a_budget_takes_the_place_of_k(self):
        result = self.run_tool(PRICE="if(\"id\" = 'M', 9, 2)", BUDGET=4)

        self.assertEqual((opened(result), result["PRICE"]), (["W", "E"], 4))

    def test_an_existing_site_may_move(self):
        result = self.run_tool(K=1, EXISTING="built", CLOSE=1)

        self.assertEqual(column(result["SITES"], "fk_choice"), ["closed", "new", "not chosen"])

    def test_the_share_holds_in_each_group(self):
        self.assertEqual(self.run_tool(K=1, SERVE="50%", GROUP="id")["RADIUS"], 500)

    def test_standards_may_be_typed_or_a_layer(self):
        row = ["the east, \"far\"", "0.15km", "1", "100%", "id=d", ""]
        fields = "&field=".join(f"{n}:string" for n in "name radius need serve where group".split())
        table = memory_layer("Rules", "None", fields, [(None, *row)])

        typed = self.run_tool(K=1, STANDARDS_TABLE=row)
        from_layer = self.run_tool(K=1, STANDARDS=table, OUT="TEMPORARY_OUTPUT")

        for result in (typed, from_layer):
            self.assertEqual(opened(result), ["E"])
            self.assertEqual(json.loads(result["SUMMARY"])["targets"][-1]["name"], row[0])
        self.assertIn("Keep one", self.failure(K=1, STANDARDS=table, STANDARDS_TABLE=row))

    def test_a_radius_may_have_a_unit_or_be_an_expression(self):
        with_unit = self.run_tool("cover", RADIUS="0.5km")
        own = self.run_tool("cover", RADIUS="if(people > 5, 100, 900)", OUT="TEMPORARY_OUTPUT")

        self.assertEqual((opened(with_unit), opened(own)), (["M"], ["W"]))

    def test_todays_sites_may_be_a_layer_beside_a_grid(self):
        today = memory_layer("Today", "Point", "id:string", [(at(100), "old")])

        result = self.run_tool(SITES=None, SITE_GRID="50", EXISTING_SITES=today, ADD=1)

        self.assertIn("old", opened(result))
        self.assertEqual(result["OPEN_SITES"], 2)
        self.assertLess(result["RADIUS"], 150)

    def test_a_sweep_varies_the_budget_of_a_median(self):
        result = self.run_tool(
            "sweep", COMMAND="median", PRICE="1", BUDGET="1,2", OUT="TEMPORARY_OUTPUT"
        )

        self.assertEqual([float(t) for t in column(result["TABLE"], "travel")], [1600, 400])
