"""Loads each style of a folder into QGIS and tells how it draws the features.

layers.json maps a layer's name to its rows; NAME.qml and NAME.sld lie beside it.
Writes STYLE.png, and drawn.json: the legend labels that each row gets from each style,
and from the QML the names on the map and the fields as they are shown.
"""
import json
import sys
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRenderContext,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QSize

TYPES = {str: "string", int: "integer", float: "double"}


def layer_of(rows: list[dict[str, Any]]) -> QgsVectorLayer:
    kind = QgsWkbTypes.displayString(QgsGeometry.fromWkt(rows[0]["geometry"]).wkbType())
    fields = {
        name: TYPES[type(value)]
        for row in rows
        for name, value in row.items()
        if value is not None and name != "geometry"
    }
    columns = "&".join(f"field={name}:{of}" for name, of in fields.items())
    layer = QgsVectorLayer(f"{kind}?{columns}", "layer", "memory")
    for row in rows:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(row["geometry"]))
        feature.setAttributes([row[name] for name in fields])
        layer.dataProvider().addFeatures([feature])
    layer.updateExtents()
    return layer


def labels(layer: QgsVectorLayer) -> list[str]:
    renderer = layer.renderer().clone()
    names = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    context = QgsRenderContext()
    renderer.startRender(context, layer.fields())
    found = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        keys = renderer.legendKeysForFeature(feature, context)
        found.append(" + ".join(names[key] for key in keys if key in names))
    renderer.stopRender(context)
    return found


def draw(layer: QgsVectorLayer, picture: Path) -> list[str]:
    """Returns the labels that were placed."""
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setExtent(layer.extent().buffered(2500))
    settings.setOutputSize(QSize(2400, 1000))
    settings.setOutputDpi(300)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    job.renderedImage().save(str(picture))
    placed = job.takeLabelingResults()
    return [label.labelText for label in placed.labelsWithinRect(settings.extent())]


def main(folder: Path) -> None:
    drawn = {}
    for name, rows in json.loads((folder / "layers.json").read_text("utf-8")).items():
        for style in (folder / f"{name}.qml", folder / f"{name}.sld"):
            layer = layer_of(rows)
            load = layer.loadNamedStyle if style.suffix == ".qml" else layer.loadSldStyle
            message, loaded = load(str(style))
            if not loaded:
                sys.exit(f"{style.name}: {message}")
            drawn[style.name] = labels(layer)
            names = draw(layer, folder / f"{style.name}.png")
            if style.suffix == ".qml":
                drawn[f"{name}.labels"] = sorted(set(names))
                drawn[f"{name}.aliases"] = [field.displayName() for field in layer.fields()]
    (folder / "drawn.json").write_text(json.dumps(drawn), "utf-8")


if __name__ == "__main__":
    application = QgsApplication([], False, sys.argv[1])
    application.initQgis()
    main(Path(sys.argv[1]))
    application.exitQgis()
