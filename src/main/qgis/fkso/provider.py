"""Registers the tools and their settings with Processing."""

from __future__ import annotations

from processing.core.ProcessingConfig import ProcessingConfig, Setting
from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import descriptor, java, runtimes, shortcuts
from .algorithm import Algorithm

SETTINGS = {
    runtimes.PATH_SETTING: "Java program or folder (empty: FkSO looks for one)",
    java.OPTIONS_SETTING: "Java options, such as -Xmx8g (empty: JAVA_OPTS)",
}


class Provider(QgsProcessingProvider):
    def __init__(self) -> None:
        super().__init__()
        self._descriptor = descriptor.read()

    def id(self) -> str:
        return self._descriptor.id

    def name(self) -> str:
        return self._descriptor.name

    def versionInfo(self) -> str:
        return self._descriptor.version

    def icon(self) -> QIcon:
        return QIcon(str(descriptor.FOLDER / "icon.svg"))

    def load(self) -> bool:
        ProcessingConfig.setGroupIcon(self.name(), self.icon())
        for name, label in SETTINGS.items():
            setting = Setting(self.name(), name, label, "", valuetype=Setting.STRING)
            setting.read()
            ProcessingConfig.addSetting(setting)
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        for name in SETTINGS:
            ProcessingConfig.removeSetting(name)

    def loadAlgorithms(self) -> None:
        for operation in self._descriptor.operations:
            self.addAlgorithm(Algorithm(shortcuts.added_to(operation)))

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return ["gpkg"]

    def defaultVectorFileExtension(self, hasGeometry: bool = True) -> str:
        return "gpkg"

    def supportsNonFileBasedOutput(self) -> bool:
        return False


class Plugin:
    def __init__(self) -> None:
        self._provider: Provider | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
