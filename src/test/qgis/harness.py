"""Starts a headless QGIS with the built zip installed, in a folder with spaces and accents."""

import atexit
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
import unittest
import zipfile
from pathlib import Path

import qgis.utils
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsRenderContext,
    QgsVectorLayer,
)

ROOT = Path(__file__).resolve().parents[3]
SAMPLE = ROOT / "sample-data"
HOME = Path(tempfile.mkdtemp(prefix="fkso Zürich été "))
PLUGINS = HOME / "profiles" / "default" / "python" / "plugins"
atexit.register(shutil.rmtree, HOME, ignore_errors=True)

TOOLS = ("solve", "evaluate", "cover", "sweep", "median")
SAMPLE_JOB = {
    "CLIENTS": str(SAMPLE / "homes.shp"),
    "SITES": str(SAMPLE / "sites.shp"),
    "ROADS": str(SAMPLE / "roads.shp"),
    "ONEWAY": "oneway",
    "NEED": "need",
    "WEIGHT": "people",
    "EXISTING": "existing",
    "SERVE": "98%",
    "K": 8,
}


def _start():
    os.environ.update(
        QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=str(HOME), TMPDIR=str(HOME)
    )
    application = QgsApplication([], True)
    application.initQgis()
    with zipfile.ZipFile(ROOT / "target" / "fkso-qgis.zip") as plugin:
        plugin.extractall(PLUGINS)
    qgis.utils.plugin_paths = [
        os.path.join(application.pkgDataPath(), "python", "plugins"), str(PLUGINS)
    ]
    sys.path += qgis.utils.plugin_paths
    qgis.utils.updateAvailablePlugins()
    for name in ("processing", "fkso"):
        assert qgis.utils.loadPlugin(name) and qgis.utils.startProcessingPlugin(name), name
    return application


APPLICATION = _start()
# No test may reach the real service. Those that fetch Java start a server of their own.
sys.modules["fkso.temurin"].API = "unset:"
processing = sys.modules["processing"]


class Feedback(QgsProcessingFeedback):
    """Keeps what a run says, and cancels it at the first progress text that holds `cancel_at`."""

    def __init__(self, cancel_at=None):
        super().__init__()
        self.texts, self.infos, self.warnings, self.percents = [], [], [], []
        self._cancel_at = cancel_at
        self.progressChanged.connect(self.percents.append)

    def setProgressText(self, text):
        self.texts.append(text)
        if self._cancel_at and self._cancel_at in text:
            self.cancel()

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)


class Case(unittest.TestCase):
    """Each test has an empty project, a folder, and a street to solve:

    metres   0   100  200       500       800  900  1000
    clients  a        b                   c         d
    sites        W              M              E
    """

    def setUp(self):
        self.project = QgsProject.instance()
        self.addCleanup(self.project.clear)
        self.folder = Path(tempfile.mkdtemp(dir=HOME))
        self.out = str(self.folder / "plan é.gpkg")
        self.clients = memory_layer(
            "Homes", "Point", "id:string&field=people:integer",
            [(at(0), "a", 10), (at(200), "b", 20), (at(800), "c", 1), (at(1000), "d", 2)],
        )
        self.sites = memory_layer(
            "Plots", "Point", "id:string&field=built:integer",
            [(at(100), "W", 1), (at(500), "M", 0), (at(900), "E", 0)],
        )

    def street(self, **more):
        layers = {"CLIENTS": self.clients, "SITES": self.sites}
        return {**layers, "METRIC": "planar", "OUT": self.out, **more}

    def run_tool(self, tool="solve", feedback=None, **more):
        return processing.run(f"fkso:{tool}", self.street(**more), feedback=feedback or Feedback())

    def failure(self, **more):
        with self.assertRaises(QgsProcessingException) as caught:
            self.run_tool(**more)
        return str(caught.exception)

    def choose(self, setting, value):
        config = processing.core.ProcessingConfig.ProcessingConfig
        self.addCleanup(config.setSettingValue, setting, "")
        config.setSettingValue(setting, value)

    def groups(self):
        """The names of the layers in each group of the project, from the top."""
        groups = self.project.layerTreeRoot().findGroups()
        return {group.name(): [node.name() for node in group.children()] for group in groups}

    def wait_for(self, condition):
        deadline = time.monotonic() + 300
        while not condition():
            self.assertLess(time.monotonic(), deadline)
            APPLICATION.processEvents()
            time.sleep(0.02)


def tool(name):
    return APPLICATION.processingRegistry().createAlgorithmById(f"fkso:{name}")


def at(metres, north=0):
    return f"POINT({500_000 + metres} {5_000_000 + north})"


def memory_layer(name, shape, fields, rows):
    """A layer of the project in UTM. Each row is a WKT geometry, or None, and the values."""
    layer = QgsVectorLayer(f"{shape}?crs=EPSG:32632&field={fields}", name, "memory")
    layer.dataProvider().addFeatures([feature(layer, *row) for row in rows])
    return QgsProject.instance().addMapLayer(layer)


def feature(layer, wkt, *values):
    made = QgsFeature(layer.fields())
    made.setGeometry(QgsGeometry.fromWkt(wkt or ""))
    made.setAttributes(list(values))
    return made


def column(uri, field):
    layer = QgsVectorLayer(uri)
    return [row[field] for row in layer.getFeatures()]


def looks(uri):
    """The legend entries that the features fall under, when the layer is simply opened."""
    layer = QgsVectorLayer(uri)
    assert layer.loadDefaultStyle()[1], f"{uri} has no style"
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    found = set()
    for row in layer.getFeatures():
        context.expressionContext().setFeature(row)
        assert renderer.willRenderFeature(row, context), f"{row.attributes()} is not drawn"
        found.add(frozenset(renderer.legendKeysForFeature(row, context)))
    renderer.stopRender(context)
    return found


def command_line(job, out):
    """The summary that the runnable jar gives for the same job."""
    options = [f"--{key.lower()}={value}" for key, value in job.items()]
    java = os.path.join(os.environ["JAVA_HOME"], "bin", "java") if "JAVA_HOME" in os.environ else ""
    command = [java or "java", "-jar", ROOT / "target" / "fkso.jar", "solve", *options]
    return json.loads(subprocess.check_output([*command, "--json", "--quiet", f"--out={out}"]))


def child_processes():
    return "".join(file.read_text() for file in Path("/proc/self/task").glob("*/children")).split()
