"""Writes a layer as QGIS shows it, with its edits, filter and selection, for Java to read."""

from __future__ import annotations

import csv
import json
from pathlib import Path
from typing import Iterator

from qgis.core import (
    NULL,
    QgsCoordinateTransformContext,
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsFields,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, Qt, QTime

# Lists and maps, as GeoJSON and PostGIS have them, fit no GeoPackage field, so they become JSON.
NESTED = (QMetaType.Type.QVariantMap, QMetaType.Type.QVariantList, QMetaType.Type.QStringList)


class Export:
    def __init__(self, source: QgsProcessingFeatureSource, scope: QgsExpressionContext) -> None:
        self.name: str = source.sourceName()
        self._is_spatial: bool = source.wkbType() != QgsWkbTypes.Type.NoGeometry
        self._source = source
        self._scope = scope
        self._fields = QgsFields()
        for field in source.fields():
            self._fields.append(_text_field(field.name()) if field.type() in NESTED else field)
        self._nested = [i for i, field in enumerate(source.fields()) if field.type() in NESTED]
        self._expressions: list[QgsExpression] = []

    def field_for(self, text: str, stem: str) -> str:
        """What to tell the command line for a number, a field, or an expression to compute."""
        text = unquoted(text)
        if (index := self._fields.lookupField(text)) >= 0:
            return str(self._fields.at(index).name())
        expression = QgsExpression(text)
        if _is_number(text) or expression.hasParserError() or expression.isField():
            return text
        field = _text_field(self._unused(f"fk_{stem}".replace("-", "_")))
        self._fields.append(field)
        expression.prepare(self._scope)
        self._expressions.append(expression)
        return str(field.name())

    def write(self, stem: Path, is_table: bool, feedback: QgsProcessingFeedback) -> Path:
        """Writes a file of the format that suits the layer, and returns it."""
        if self._is_spatial and not is_table:
            path = stem.with_suffix(".gpkg")
            self._to_geopackage(path, feedback)
        else:
            # In a CSV, FkSO finds columns of coordinates. The row key of a GeoPackage would pass
            # for the first column of a matrix.
            path = stem.with_suffix(".csv")
            self._to_csv(path, feedback, without="fid" if is_table else "")
        return path

    def _to_geopackage(self, path: Path, feedback: QgsProcessingFeedback) -> None:
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName = "GPKG"
        # A key of our own keeps the order of the rows, and lets a field called fid repeat.
        options.layerOptions = [
            f"FID={self._unused('fid')}",
            f"GEOMETRY_NAME={self._unused('geom')}",
            "SPATIAL_INDEX=NO",
        ]
        writer = QgsVectorFileWriter.create(
            str(path), self._fields, QgsWkbTypes.linearType(self._source.wkbType()),
            self._source.sourceCrs(), QgsCoordinateTransformContext(), options,
        )
        try:
            self._check(writer)
            for feature in self._features(feedback):
                geometry = feature.geometry()
                if QgsWkbTypes.isCurvedType(geometry.wkbType()):
                    geometry.convertToStraightSegment()
                    feature.setGeometry(geometry)
                if not writer.addFeature(feature):
                    self._check(writer)
        finally:
            del writer  # Closes the file.

    def _to_csv(self, path: Path, feedback: QgsProcessingFeedback, without: str) -> None:
        kept = [i for i, name in enumerate(self._fields.names()) if name.lower() != without]
        with open(path, "w", encoding="utf-8", newline="") as file:
            writer = csv.writer(file)
            writer.writerow(self._fields.at(i).name() for i in kept)
            for feature in self._features(feedback):
                values = feature.attributes()
                writer.writerow(as_text(values[i]) for i in kept)

    def _features(self, feedback: QgsProcessingFeedback) -> Iterator[QgsFeature]:
        # A polygon only stands for a point, so one that crosses itself is no reason to stop.
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        for feature in self._source.getFeatures(QgsFeatureRequest(), unchecked):
            if feedback.isCanceled():
                return
            if self._expressions or self._nested:
                self._scope.setFeature(feature)
                values = feature.attributes()
                for index in self._nested:
                    values[index] = as_text(values[index])
                feature.setAttributes(values + [self._compute(e) for e in self._expressions])
            yield feature

    def _compute(self, expression: QgsExpression) -> str | None:
        value = expression.evaluate(self._scope)
        if expression.hasEvalError():
            raise QgsProcessingException(
                f"The expression {expression.expression()} fails on {self.name}: "
                f"{expression.evalErrorString()}"
            )
        return as_text(value)

    def _unused(self, name: str) -> str:
        while self._fields.lookupField(name) >= 0:
            name += "_"
        return name

    def _check(self, writer: QgsVectorFileWriter) -> None:
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise QgsProcessingException(f"Cannot pass {self.name} on: {writer.errorMessage()}")


def as_text(value: object) -> str | None:
    """None for NULL; a whole number has no decimals, as ids and counts need."""
    if value is None or value == NULL:
        return None
    if isinstance(value, (list, dict)):
        return json.dumps(value, ensure_ascii=False, default=as_text)
    if isinstance(value, (QDate, QDateTime, QTime)):
        return str(value.toString(Qt.DateFormat.ISODate))
    return str(int(value) if isinstance(value, float) and value.is_integer() else value)


def unquoted(text: str) -> str:
    """The name of a field that an expression widget has put in quotes; other text as it is."""
    expression = QgsExpression(text)
    return str(next(iter(expression.referencedColumns()))) if expression.isField() else text


def _text_field(name: str) -> QgsField:
    # Borrowed from a layer, because the way to name a field's type differs between versions.
    field = QgsVectorLayer("None?field=text:string(0)", "", "memory").fields().at(0)
    field.setName(name)
    return field


def _is_number(text: str) -> bool:
    try:
        float(text)
    except ValueError:
        return False
    return True
