"""FkSO as QGIS Processing tools: a thin door to the command line in fkso.jar."""

from .provider import Plugin


def classFactory(iface: object) -> Plugin:
    """The entry point that QGIS calls."""
    return Plugin()
