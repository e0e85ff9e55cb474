"""Makes docs/images/qgis.png. After `mvn package`, from the project's root:

    xvfb-run -s "-screen 0 1800x1060x24" qgis --nologo --noversioncheck \\
        --profiles-path "$(mktemp -d)" --code src/test/qgis/screenshot.py
"""

import os
from pathlib import Path

import processing
import pyplugin_installer
from qgis.core import QgsApplication, QgsLineSymbol, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QDockWidget, QTabWidget, QToolBar
from qgis.utils import iface

ROOT = Path.cwd()
JOB = {"K": 8, "NEED": "need", "WEIGHT": "people", "SERVE": "98%", "EXISTING": "existing"}


def solve():
    pyplugin_installer.instance().installFromZipFile(str(ROOT / "target" / "fkso-qgis.zip"))
    homes, sites, roads = (
        QgsProject.instance().addMapLayer(QgsVectorLayer(f"sample-data/{name}.shp", name))
        for name in ("homes", "sites", "roads")
    )
    roads.renderer().setSymbol(QgsLineSymbol.createSimple({"color": "#999", "width": "0.25"}))
    for layer in (homes, sites):
        QgsProject.instance().layerTreeRoot().findLayer(layer.id()).setItemVisibilityChecked(False)
    layers = {"CLIENTS": homes, "SITES": sites, "ROADS": roads, "ONEWAY": "oneway"}
    dialog = processing.createAlgorithmDialog("fkso:solve", {**layers, **JOB})
    dialog.algorithmFinished.connect(lambda: arrange(dialog))
    dialog.show()
    dialog.runAlgorithm()


def arrange(dialog):
    window = iface.mainWindow()
    for bar in window.findChildren(QToolBar):
        if bar.parent() is window:
            bar.setVisible(bar.objectName() in ("mFileToolBar", "mMapNavToolBar"))
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    window.findChild(QDockWidget, "Layers").setFixedWidth(440)
    window.setGeometry(0, 0, 1300, 1060)
    iface.layerTreeView().expandAllNodes()
    dialog.hideShortHelp()
    dialog.findChild(QTabWidget).setCurrentIndex(0)
    dialog.setGeometry(1300, 0, 500, 1060)
    QTimer.singleShot(1000, iface.messageBar().clearWidgets)
    QTimer.singleShot(1500, iface.zoomFull)
    QTimer.singleShot(5000, save)


def save():
    QgsApplication.primaryScreen().grabWindow(0).save(str(ROOT / "docs/images/qgis.png"))
    os._exit(0)  # QGIS would ask whether to save the project.


QTimer.singleShot(2000, solve)
