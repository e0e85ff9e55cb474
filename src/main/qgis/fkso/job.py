"""One run: the values of the dialog as a command line, with the layers exported for it."""

from __future__ import annotations

import os
import re
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from . import runtimes, shortcuts
from .definitions import DESTINATIONS, NUMBERS, SOURCES
from .descriptor import Item, Operation
from .export import Export, as_text, unquoted

# Files that FkSO reads better than QGIS, which shows rivers and paths as lines too, and does not
# know the encodings and layouts of a matrix or a sheet.
READ_BY_FKSO = {("lines", ".pbf"), ("table", ".csv"), ("table", ".xlsx")}


class Job:
    def __init__(
        self,
        operation: Operation,
        algorithm: QgsProcessingAlgorithm,
        values: dict[str, object],
        context: QgsProcessingContext,
    ) -> None:
        self._operation = operation
        self._algorithm = algorithm
        self._values = values
        self._context = context
        self._exports: dict[str, Export] = {}
        self._exports_by_source: dict[object, Export] = {}
        self._layer_names: dict[str, str] = {}
        # Each option's text by its name; those at their default are left out.
        self.options: dict[str, str] = {}
        input_files = [self._add_source(item) for item in self._items(*SOURCES)]
        for item in operation.parameters:
            text = None if item.type in (*SOURCES, "rows") else self._text(item)
            if text and text != item.default:
                self.options[item.name] = text
        self._standards = shortcuts.typed_standards(algorithm, values, context)
        shortcuts.count_minutes(self.options)
        self._refuse_files_in_use(input_files)

    def export(self, folder: Path, feedback: QgsProcessingFeedback) -> None:
        paths: dict[Export, Path] = {}
        for item in self._items(*SOURCES):
            if export := self._exports.get(item.name):
                if export not in paths:
                    feedback.setProgressText(f"Preparing {export.name}")
                    paths[export] = export.write(folder / item.name, item.type == "table", feedback)
                self._pass(item.name, paths[export], export.name)
        if self._standards:
            path = shortcuts.write_standards(self._standards, folder)
            self._pass("standards", path, f"“{shortcuts.STANDARDS.label}”")

    def arguments(self) -> list[str]:
        flags = {item.name for item in self._items("flag")}
        options = [
            f"--{name}" if name in flags else f"--{name}={text}"
            for name, text in self.options.items()
        ]
        return [self._operation.id, *options]

    def reword(self, message: str) -> str:
        """Names layers and parameters as the dialog does, in place of files and options."""
        words = {"--speed auto": f"“{shortcuts.MINUTES.title}”"}
        words.update({f"--{item.name}": f"“{item.title}”" for item in self._operation.parameters})
        words.update(self._layer_names)
        names = "|".join(map(re.escape, words))
        placeholder = r" (?:CODE|FIELD|LAYER|METRES|N|PATH|TABLE)\b"
        pattern = rf"(?<![\w/\\-])({names})(?![\w-])(?:{placeholder})?"
        message = re.sub(pattern, lambda found: words[found[1]], message)
        setting = rf"\1 as the Java options, under {runtimes.SETTINGS_PAGE}"
        return re.sub(r"JAVA_OPTS=(-Xmx\w+)", setting, message)

    def _pass(self, option: str, path: Path, name: str) -> None:
        self.options[option] = str(path)
        self._layer_names[str(path)] = self._layer_names[path.name] = name

    def _items(self, *types: str) -> list[Item]:
        return [item for item in self._operation.parameters if item.type in types]

    def _add_source(self, item: Item) -> str:
        """Takes up a layer, and returns the file behind it, if any."""
        value = self._values.get(item.key)
        if not item.required and not as_text(value):
            return ""
        source = self._algorithm.parameterAsSource(self._values, item.key, self._context)
        if source is None:
            raise QgsProcessingException(self._algorithm.invalidSourceError(self._values, item.key))
        part: tuple[object, ...] = ()
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            expression = getattr(value, "filterExpression", "")  # Later versions have it.
            if value.selectedFeaturesOnly or value.featureLimit >= 0 or expression:
                part = (value.selectedFeaturesOnly, value.featureLimit, expression)
            value = value.source
        layer = self._algorithm.parameterAsVectorLayer({item.key: value}, item.key, self._context)
        file = "" if layer is None else _file_of(layer)
        if (item.type, Path(file).suffix.lower()) in READ_BY_FKSO and _is_as_stored(layer, part):
            self.options[item.name] = file
            if file.lower().endswith(".xlsx") and (sheet := _parts_of(layer).get("layerName")):
                self.options[f"{item.name}-layer"] = str(sheet)
        else:
            scope = self._algorithm.createExpressionContext(self._values, self._context, source)
            export = Export(source, scope)
            if layer is not None and item.type == "layer":
                # FkSO knows that the clients are the sites by their being one file.
                export = self._exports_by_source.setdefault((layer.id(), part), export)
            self._exports[item.name] = export
        return file

    def _text(self, item: Item) -> str | None:
        algorithm, where = self._algorithm, (self._values, item.key, self._context)
        if item.type in DESTINATIONS:
            is_layer = item.type == "geopackage"
            read = algorithm.parameterAsOutputLayer if is_layer else algorithm.parameterAsFileOutput
            return str(read(*where))
        if item.type == "flag":
            return "true" if algorithm.parameterAsBoolean(*where) else None
        if item.type == "crs":
            return _crs_text(algorithm.parameterAsCrs(*where))
        text = str(algorithm.parameterAsString(*where))
        if text and item.type in NUMBERS:
            return as_text(algorithm.parameterAsDouble(*where))
        if text and item.type in ("number-or-field", "number-or-text"):
            export = self._exports.get(item.of)
            return export.field_for(text, item.name) if export else unquoted(text)
        return text

    def _refuse_files_in_use(self, input_files: list[str]) -> None:
        """Java sees only copies of the inputs, so the originals are guarded here."""
        project = self._context.project()
        layers = project.mapLayers().values() if project else []
        for item in self._items(*DESTINATIONS):
            path = self.options.get(item.name, "")
            if any(_holds(path, file) for file in input_files):
                raise QgsProcessingException(
                    f"{path} holds an input, which is never replaced. "
                    f"Choose another place for “{item.label}”."
                )
            # QGIS would go on showing the old plan from its open connection.
            if "overwrite" in self.options:
                for layer in layers:
                    if _holds(path, _file_of(layer)):
                        raise QgsProcessingException(
                            f"{path} is open in this project as the layer {layer.name()}. Remove "
                            f"its layers, or choose another place for “{item.label}”."
                        )


def _parts_of(layer: QgsMapLayer) -> dict[str, object]:
    return dict(QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()))


def _file_of(layer: QgsMapLayer) -> str:
    return str(_parts_of(layer).get("path") or "")


def _is_as_stored(layer: QgsVectorLayer, part: object) -> bool:
    """Whether QGIS neither adds to the layer's file nor leaves any of it out."""
    return not (
        part
        or layer.providerType() != "ogr"
        or layer.subsetString()
        or layer.isModified()
        or layer.fields().count() != layer.dataProvider().fields().count()
    )


def _holds(path: str, file: str) -> bool:
    """Whether `path` is the file, or the folder that it lies in."""
    if not (os.path.exists(path) and os.path.exists(file)):
        return False
    return any(os.path.samefile(path, place) for place in (file, os.path.dirname(file) or "."))


def _crs_text(crs: QgsCoordinateReferenceSystem) -> str | None:
    if not crs.isValid():
        return None
    return str(crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt())
