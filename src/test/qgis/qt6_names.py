"""Fails when the plugin names something of Qt that PyQt6 lacks, or an enum member without its enum.

No Qt 6 build of QGIS is at hand, so this reads the source. It cannot share a process with QGIS.
"""

import ast
import functools
import importlib
import re
import sys
from pathlib import Path

PLUGIN = Path(__file__).resolve().parents[2] / "main" / "qgis" / "fkso"


def faults(source):
    """The lines and names that would fail. Members of QGIS's enums begin with a capital letter."""
    tree, classes = ast.parse(source), {}
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.PyQt."):
            module = importlib.import_module(node.module.replace("qgis.PyQt", "PyQt6"))
            classes.update({name.name: getattr(module, name.name) for name in node.names})
    chains = [node for node in ast.walk(tree) if isinstance(node, ast.Attribute)]
    inner = [node.value for node in chains]
    for node in (node for node in chains if node not in inner):
        first, *rest = (name := ast.unparse(node)).split(".")
        if first in classes:
            try:
                functools.reduce(getattr, rest, classes[first])
            except AttributeError:
                yield node.lineno, name
        elif node.attr == "exec_" or re.fullmatch(r"Qgi?s\w*\.[A-Z]\w+", name):
            if not name.endswith(("LayerDetails", "SaveVectorOptions")):  # These are classes.
                yield node.lineno, name


if __name__ == "__main__":
    old = "from qgis.PyQt.QtCore import Qt\nQt.ISODate, QgsWkbTypes.Point, loop.exec_"
    assert len(list(faults(old))) == 3
    found = [
        f"{file.name}:{line}: {name}"
        for file in PLUGIN.glob("*.py")
        for line, name in faults(file.read_text(encoding="utf-8"))
    ]
    sys.exit("\n".join(found) or None)
