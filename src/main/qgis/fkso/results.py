"""Puts what a run wrote into Processing's outputs, and onto the map as a styled group."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsProviderRegistry,
)

from .descriptor import Operation

FILES = {"table": "sweep.csv", "chart": "sweep.svg"}


def outputs(operation: Operation, out: str, summary: str) -> dict[str, Any]:
    """An output that the run does not have, such as the coverage of a matrix, is None."""
    values = json.loads(summary)
    values.update(summary=summary, open_sites=len(values.get("opened", [])))
    # A key of the summary may share its name with a layer that was not written, as `roads` does.
    values.update({item.name: None for item in operation.outputs if item.type == "layer"})
    if Path(out).is_file():
        sublayers = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(out)
        values.update({layer.name(): f"{out}|layername={layer.name()}" for layer in sublayers})
    else:
        values.update({name: str(Path(out, file)) for name, file in FILES.items()})
    return {item.key: values.get(item.name) for item in operation.outputs}


def take_load_request(context: QgsProcessingContext, out: str) -> QgsProject | None:
    """The project to load `out` into, if any. Left alone, Processing would load one layer."""
    requests = context.layersToLoadOnCompletion()
    request = requests.pop(out, None)
    context.setLayersToLoadOnCompletion(requests)
    return None if request is None else request.project


def load(
    operation: Operation,
    values: dict[str, Any],
    project: QgsProject,
    context: QgsProcessingContext,
) -> None:
    """Loads the layers among `values` when the run is over, the first of them on top."""
    items = [i for i in operation.outputs if i.type in ("layer", "table") and values[i.key]]
    title = Path(values["OUT"]).stem
    title = operation.label if title == "OUT" else title  # The name of a temporary output.
    headline = json.loads(values["SUMMARY"]).get("headline")  # A sweep has none.
    group = _Group(project, f"{title}: {headline}" if headline else title)
    for position, item in enumerate(items):
        request = QgsProcessingContext.LayerDetails(item.label, project, item.key)
        request.forceName = True
        request.setPostProcessor(_Placer(group, position))
        context.addLayerToLoadOnCompletion(values[item.key], request)


class _Group:
    def __init__(self, project: QgsProject, title: str) -> None:
        self._project = project
        self._title = title
        self._node: QgsLayerTreeGroup | None = None
        self._positions: dict[str, int] = {}

    def add(self, layer: QgsMapLayer, position: int) -> None:
        root = self._project.layerTreeRoot()
        loose = root.findLayer(layer.id())
        if self._node is None:
            self._node = root.insertGroup(0, self._title)
        # QGIS has put the layer beside the selected one, which may be in this very group.
        placed = [self._positions.get(node.layerId(), -1) for node in self._node.findLayers()]
        index = next((i for i, other in enumerate(placed) if other > position), len(placed))
        # Insert first: a layer with no node left is dropped from the project.
        self._node.insertLayer(index, layer)
        self._positions[layer.id()] = position
        if loose is not None:
            loose.parent().removeChildNode(loose)


class _Placer(QgsProcessingLayerPostProcessorInterface):
    # Python would collect a placer before QGIS calls it.
    _waiting: list[_Placer] = []

    def __init__(self, group: _Group, position: int) -> None:
        super().__init__()
        self._group = group
        self._position = position
        self._waiting.append(self)

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        layer.loadDefaultStyle()
        self._group.add(layer, self._position)
        self._waiting.remove(self)
