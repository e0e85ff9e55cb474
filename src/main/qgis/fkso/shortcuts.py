"""The two boxes that only QGIS has. Each is an easier way to give an option of the command line."""

from __future__ import annotations

import csv
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException

from .descriptor import Item, Operation
from .export import as_text

MINUTES = Item(
    "minutes", "flag", "Count minutes on OpenStreetMap's roads",
    help="Takes each road's speed from its limit or its class, where no speed is given.",
    topic="Roads",
)
STANDARDS = Item(
    "standards-table", "rows", "Further standards, typed",
    help="A row for each standard, such as: backup, 8min, 2, 90%. "
    "The cells where (field=value) and group (a field) may stay empty.",
    topic="Further rules",
    choices=("name", "radius", "need", "serve", "where", "group"),
    advanced=True,
)
PLACED_BEFORE = {"speed": MINUTES, "standards": STANDARDS}


def added_to(operation: Operation) -> Operation:
    parameters = []
    for item in operation.parameters:
        if item.name in PLACED_BEFORE:
            parameters.append(PLACED_BEFORE[item.name])
        # Given, this speed also holds for the way to the road, so its box starts empty.
        parameters.append(replace(item, default=None) if item.name == "default-speed" else item)
    return replace(operation, parameters=parameters)


def count_minutes(options: dict[str, str]) -> None:
    """Turns the box into its option. A speed or a time that is given counts minutes already."""
    if options.pop(MINUTES.name, None) and "road-time" not in options:
        options.setdefault("speed", "auto")
    # Stored scripts and models give the box's former default with every run.
    if options.get("default-speed") == "40" and not {"speed", "road-time"} & set(options):
        del options["default-speed"]


def typed_standards(
    algorithm: QgsProcessingAlgorithm, values: dict[str, object], context: QgsProcessingContext
) -> list[list[str]]:
    """The rows of the table that are not empty. Processing gives its cells as one list."""
    if not values.get(STANDARDS.key):
        return []
    cells = [as_text(c) or "" for c in algorithm.parameterAsMatrix(values, STANDARDS.key, context)]
    if not any(cells):
        return []
    width = len(STANDARDS.choices)
    if len(cells) % width:
        raise QgsProcessingException(
            f"“{STANDARDS.label}” has {len(cells)} cells, but each standard takes {width}: "
            f"{', '.join(STANDARDS.choices)}. Give an empty text for a cell that does not apply."
        )
    if as_text(values.get("STANDARDS")):
        raise QgsProcessingException(
            "The further standards are both typed and given as a layer. Keep one of the two."
        )
    return [row for at in range(0, len(cells), width) if any(row := cells[at:at + width])]


def write_standards(rows: list[list[str]], folder: Path) -> Path:
    path = folder / "standards.csv"
    with open(path, "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([STANDARDS.choices, *rows])
    return path
