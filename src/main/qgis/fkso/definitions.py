"""Turns the descriptor's parameters and outputs into Processing's."""

from __future__ import annotations

from html import escape

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputHtml,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExpression,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsProcessingParameterVectorDestination,
)

from .descriptor import Item, key_of

# Enum members are named with their enum throughout, which Qt 6 builds of QGIS insist on.
SOURCES = {
    "layer": QgsProcessing.SourceType.TypeVector,
    "lines": QgsProcessing.SourceType.TypeVectorLine,
    "table": QgsProcessing.SourceType.TypeVector,
}
NUMBERS = {
    "integer": QgsProcessingParameterNumber.Type.Integer,
    "number": QgsProcessingParameterNumber.Type.Double,
}
DESTINATIONS = ("geopackage", "folder", "map")
OUTPUTS = {
    "layer": QgsProcessingOutputVectorLayer,
    "table": QgsProcessingOutputVectorLayer,
    "integer": QgsProcessingOutputNumber,
    "number": QgsProcessingOutputNumber,
    "flag": QgsProcessingOutputBoolean,
    "text": QgsProcessingOutputString,
    "json": QgsProcessingOutputString,
    "chart": QgsProcessingOutputHtml,
}
# A temporary output gets the first format.
MAP_FILTER = "Web page (*.html);;PDF report (*.pdf);;PNG picture (*.png);;SVG picture (*.svg)"
UNITS = {"cost": "m, or min with a speed", "metres": "m", "seconds": "s", "speed": "km/h"}


def parameter(item: Item) -> QgsProcessingParameterDefinition:
    definition = _bare_parameter(item)
    definition.setHelp(escape(item.help))
    if item.advanced:
        definition.setFlags(definition.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return definition


def output(item: Item) -> QgsProcessingOutputDefinition:
    return OUTPUTS[item.type](item.key, item.label)


def caption(item: Item) -> str:
    """The words above a box."""
    return f"{item.title} ({UNITS[item.unit]})" if item.unit else item.title


def _bare_parameter(item: Item) -> QgsProcessingParameterDefinition:
    key, label, default = item.key, caption(item), item.default
    optional = not item.required and default is None
    if item.type in SOURCES:
        return QgsProcessingParameterFeatureSource(key, label, [SOURCES[item.type]], None, optional)
    if item.type in NUMBERS:
        start = None if default is None else float(default)
        number = QgsProcessingParameterNumber(key, label, NUMBERS[item.type], start, optional)
        if item.min is not None:
            number.setMinimum(float(item.min))
        if item.max is not None:
            number.setMaximum(float(item.max))
        return number
    if item.type == "field":
        return QgsProcessingParameterField(key, label, None, key_of(item.of), optional=optional)
    if item.type == "number-or-field":
        # Its widget is a field picker that also takes a typed number.
        return QgsProcessingParameterExpression(key, label, default, key_of(item.of), optional)
    if item.type in ("text", "number-or-text"):
        return QgsProcessingParameterString(key, label, default, optional=not item.required)
    if item.type == "choice":
        return QgsProcessingParameterEnum(
            key, label, item.choices, False, default, optional, usesStaticStrings=True
        )
    if item.type == "rows":
        return QgsProcessingParameterMatrix(key, label, 1, False, item.choices, None, optional)
    if item.type == "flag":
        return QgsProcessingParameterBoolean(key, label, default == "true")
    if item.type == "crs":
        return QgsProcessingParameterCrs(key, label, optional=optional)
    if item.type == "geopackage":
        return QgsProcessingParameterVectorDestination(key, label)
    if item.type == "folder":
        return QgsProcessingParameterFolderDestination(key, label)
    if item.type == "map":
        return QgsProcessingParameterFileDestination(
            key, label, MAP_FILTER, optional=optional, createByDefault=False
        )
    raise ValueError(f"plugin.xml: the parameter {item.name} has the unknown type {item.type}")
