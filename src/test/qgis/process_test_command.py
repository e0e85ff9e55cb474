"""The tools from qgis_process. The name keeps this file from Debian's QGIS, where that fails."""

import json
import subprocess

from harness import SAMPLE_JOB, Case, column


def qgis_process(*arguments):
    """It finds the plugin in the profile that the harness has named in the environment."""
    command = ["qgis_process", *arguments]
    return subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True)


class QgisProcessTest(Case):
    @classmethod
    def setUpClass(cls):
        qgis_process("plugins", "enable", "fkso").check_returncode()

    def solve(self, **more):
        job = {**SAMPLE_JOB, "OUT": self.out, **more}
        return qgis_process("run", "fkso:solve", "--json", "--", *(f"{k}={job[k]}" for k in job))

    def test_solves(self):
        done = self.solve()

        self.assertEqual(done.returncode, 0, done.stderr)
        results = json.loads(done.stdout)["results"]
        self.assertEqual(sum(column(results["SITES"], "fk_open")), 8)

    def test_fails_with_the_message(self):
        done = self.solve(WEIGHT="peple")

        self.assertNotEqual(done.returncode, 0)
        self.assertIn("peple", done.stdout + done.stderr)

    def test_explains_a_tool(self):
        self.assertIn("TIME_LIMIT", qgis_process("help", "fkso:solve", "--json").stdout)
