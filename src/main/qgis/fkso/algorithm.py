"""An operation of the descriptor as a Processing tool."""

from __future__ import annotations

import json
import tempfile
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
)
from qgis.PyQt.QtGui import QIcon

from . import definitions, help_page, java, results, runtimes, temurin
from .descriptor import FOLDER, Operation
from .job import Job

# What planners type into the toolbox's search, other tools' names for the questions among it.
TAGS = ["facility location", "location-allocation", "site selection", "stations", "network"]
TAGS_BY_TOOL = {
    "solve": ["k-center", "p-center", "k-supplier", "minimax", "backup", "response time"],
    "evaluate": ["accessibility", "service area", "catchment", "outage", "response time"],
    "cover": ["set cover", "LSCP", "maximal coverage", "MCLP", "minimize facilities"],
    "median": ["p-median", "k-median", "minimize impedance", "average distance", "capacity"],
    "sweep": ["trade-off", "budget", "scenarios"],
}


class Algorithm(QgsProcessingAlgorithm):
    def __init__(self, operation: Operation) -> None:
        super().__init__()
        self._operation = operation
        self._fetches_java = False

    def createInstance(self) -> Algorithm:
        return Algorithm(self._operation)

    def name(self) -> str:
        return self._operation.id

    def displayName(self) -> str:
        return self._operation.label

    def shortHelpString(self) -> str:
        basics = [item for item in self._operation.parameters if not item.advanced]
        return "\n".join([self._operation.help, *(f"<b>{i.label}.</b> {i.help}" for i in basics)])

    def helpUrl(self) -> str:
        return help_page.address(self._operation)

    def tags(self) -> list[str]:
        return TAGS + TAGS_BY_TOOL.get(self._operation.id, [])

    def icon(self) -> QIcon:
        return QIcon(str(FOLDER / "icon.svg"))

    def initAlgorithm(self, configuration: object = None) -> None:
        for item in self._operation.parameters:
            self.addParameter(definitions.parameter(item))
        for item in self._operation.outputs:
            self.addOutput(definitions.output(item))

    def prepareAlgorithm(self, parameters: object, context: object, feedback: object) -> bool:
        # Only this step runs on the main thread, where a question can be asked.
        self._fetches_java = temurin.is_wanted()
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, object],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        feedback = feedback or QgsProcessingFeedback()
        job = Job(self._operation, self, parameters, context)
        if self._fetches_java:
            temurin.fetch(feedback)
            if feedback.isCanceled():
                return {}
        program = runtimes.find()
        out = job.options["out"]
        project = results.take_load_request(context, out)
        with tempfile.TemporaryDirectory(dir=QgsProcessingUtils.tempFolder()) as folder:
            job.export(Path(folder), feedback)
            if feedback.isCanceled():
                return {}
            outcome = java.run(program, job.arguments(), Path(folder), feedback, job.reword)
        if not outcome.summary:
            if feedback.isCanceled():
                return {}
            raise QgsProcessingException(outcome.error)

        is_sweep = Path(out).is_dir()
        # A sweep's text is a table, which needs letters of one width.
        show = feedback.pushConsoleInfo if is_sweep else feedback.pushInfo
        show(job.reword(json.loads(outcome.summary)["text"]))
        if feedback.isCanceled():
            feedback.pushWarning(f"Stopped. The best plan so far is in {out}.")
        values = results.outputs(self._operation, out, outcome.summary)
        values.update(OUT=out, MAP=job.options.get("map"))
        if is_sweep:
            values["MAP"] = None  # There is one for each plan.
            project = context.project()  # A folder has no box for opening it after the run.
        if project is not None:
            results.load(self._operation, values, project, context)
        return values
