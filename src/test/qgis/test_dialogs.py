"""The tools as a planner meets them: in their dialog, the batch dialog and a model."""

import re
from pathlib import Path

from harness import TOOLS, Case, Feedback, column, processing, tool
from processing.gui.AlgorithmDialog import AlgorithmDialog
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.tools.dataobjects import createContext
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource as Source,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterFeatureSource,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl

LAYERS = ["Sites", "Clients", "Links", "Coverage"]


class DialogsTest(Case):
    def test_run_loads_a_styled_group(self):
        dialog = AlgorithmDialog(tool("solve"))
        dialog.setParameters(
            {"CLIENTS": self.clients, "SITES": self.sites, "K": 2, "METRIC": "planar"}
        )

        dialog.runAlgorithm()
        self.wait_for(lambda: dialog.context is None)

        title = "Choose sites: 2 sites, radius 100 m, 4 of 4 served"
        self.assertEqual(self.groups(), {title: LAYERS})
        self.assertEqual(len(self.project.layerTreeRoot().children()), 3)
        legend = self.project.mapLayersByName("Sites")[0].renderer().legendSymbolItems()
        self.assertGreater(len(legend), 1)

    def test_the_order_holds_when_new_layers_fall_into_the_group(self):
        root, bridge = self.project.layerTreeRoot(), self.project.layerTreeRegistryBridge()

        def select_the_group():  # As the desktop does.
            for group in root.findGroups():
                bridge.setLayerInsertionPoint(bridge.InsertionPoint(group, 0))

        root.addedChildren.connect(select_the_group)
        self.addCleanup(bridge.setLayerInsertionPoint, bridge.InsertionPoint(root, 0))
        self.addCleanup(root.addedChildren.disconnect, select_the_group)

        processing.runAndLoadResults("fkso:solve", self.street(K=2), feedback=Feedback())

        self.assertEqual(list(self.groups().values()), [LAYERS])

    def test_an_untouched_dialog_sets_no_option(self):
        for name in TOOLS:
            algorithm = tool(name)
            dialog = AlgorithmDialog(algorithm)
            if name == "cover":
                dialog.setParameters({"RADIUS": 100})
            values = dialog.createProcessingParameters()
            self.assertTrue(values["CLIENTS"])
            self.assertFalse(values["SITES"], "The sites must not start as the clients.")
            self.assertFalse(any(values.pop("STANDARDS_TABLE") or []))
            for key, value in values.items():
                definition = algorithm.parameterDefinition(key)
                if definition.flags() & definition.FlagOptional:
                    self.assertEqual(value or None, definition.defaultValue() or None, key)

    def test_a_dialog_is_short_and_names_its_units(self):
        for name in TOOLS:
            algorithm = tool(name)
            boxes = algorithm.parameterDefinitions()
            common = [box.name() for box in boxes if not box.flags() & box.FlagAdvanced]
            self.assertLessEqual(len(common), 16, common)
        cover = tool("cover")
        for key, unit in (("RADIUS", "(m, or min"), ("SPEED", "(km/h)"), ("TIME_LIMIT", "(s)")):
            self.assertIn(unit, cover.parameterDefinition(key).description())

    def test_help_opens_a_page_with_every_box_and_the_guide(self):
        median = tool("median")

        page = Path(QUrl(median.helpUrl()).toLocalFile()).read_text(encoding="utf-8")

        for box in median.parameterDefinitions():
            self.assertIn(f"<code>{box.name()}</code>", page)
        self.assertIn("Install from ZIP", page)
        self.assertTrue(Path(re.search("<code>(.*?town.gpkg)</code>", page)[1]).is_file())
        self.assertNotIn(".md", page)
        self.assertIn("p-median", median.tags())

    def test_the_batch_dialog_loads_a_group_for_each_row(self):
        dialog = BatchAlgorithmDialog(tool("solve"))
        panel = dialog.mainWidget()
        panel.addRow()
        panel.checkLoadLayersOnCompletion.setChecked(True)
        for k, row in enumerate(panel.wrappers, start=1):
            values = {"CLIENTS": self.clients, "SITES": self.sites, "K": k, "METRIC": "planar"}
            for wrapper in filter(None, row):
                if (key := wrapper.parameterDefinition().name()) in values:
                    wrapper.setParameterValue(values[key], createContext())
            cell = panel.tblParameters.cellWidget(k, panel.parameter_to_column["OUT"])
            cell.setValue(str(self.folder / f"k{k}.gpkg"))

        dialog.runAlgorithm()
        self.wait_for(lambda: len(self.groups()) == 2)

        self.assertEqual(
            self.groups(),
            {
                "k1: 1 site, radius 500 m, 4 of 4 served": LAYERS,
                "k2: 2 sites, radius 100 m, 4 of 4 served": LAYERS,
            },
        )

    def test_a_saved_model_passes_the_sites_and_the_radius_on(self):
        model = QgsProcessingModelAlgorithm("model", "tests")
        for name in ("homes", "plots"):
            model.addModelParameter(
                QgsProcessingParameterFeatureSource(name), QgsProcessingModelParameter(name)
            )
        add_step(
            model, "plan", "fkso:solve",
            CLIENTS=Source.fromModelParameter("homes"), SITES=Source.fromModelParameter("plots"),
            K=Source.fromStaticValue(1), METRIC=Source.fromStaticValue("planar"),
        )
        add_step(
            model, "rings", "native:buffer", output="OUTPUT",
            INPUT=Source.fromChildOutput("plan", "SITES"),
            DISTANCE=Source.fromChildOutput("plan", "RADIUS"),
        )
        file = str(self.folder / "rings.model3")
        self.assertTrue(model.toFile(file))
        saved = QgsProcessingModelAlgorithm()
        self.assertTrue(saved.fromFile(file))

        job = {"homes": self.clients, "plots": self.sites, "rings:OUTPUT": self.out}
        processing.run(saved, job, feedback=Feedback())

        self.assertEqual(column(self.out, "fk_open"), [0, 1, 0])
        self.assertAlmostEqual(QgsVectorLayer(self.out).extent().height(), 1000)


def add_step(model, name, algorithm, output=None, **sources):
    step = QgsProcessingModelChildAlgorithm(algorithm)
    step.setChildId(name)
    for key, source in sources.items():
        step.addParameterSources(key, [source])
    if output:
        final = QgsProcessingModelOutput(output)
        final.setChildOutputName(output)
        step.setModelOutputs({output: final})
    model.addChildAlgorithm(step)
