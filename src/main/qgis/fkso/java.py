"""Runs the command line in Java."""

from __future__ import annotations

import json
import os
import queue
import shlex
import subprocess
import threading
import time
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Callable

from processing.core.ProcessingConfig import ProcessingConfig
from qgis.core import QgsProcessingFeedback
from qgis.PyQt.QtCore import QCoreApplication

from .descriptor import FOLDER
from .runtimes import NO_WINDOW, environment

OPTIONS_SETTING = "FKSO_JAVA_OPTIONS"

# How long a cancelled run may take to end by itself: longer when it has a plan to write.
GRACE_SECONDS = 3
GRACE_SECONDS_WITH_PLAN = 60


@dataclass(frozen=True)
class Outcome:
    """`summary` is JSON, or empty when no plan was written; `error` then says why."""

    summary: str
    error: str


def run(
    java: str,
    arguments: list[str],
    folder: Path,
    feedback: QgsProcessingFeedback,
    reword: Callable[[str], str],
) -> Outcome:
    """Runs fkso.jar to its end or to a cancel. `reword` fits its messages to the dialog."""
    # On Windows, java.exe garbles arguments outside the code page; a file carries any text.
    (folder / "arguments").write_text("\n".join(map(_quoted, arguments)), encoding="utf-8")
    options = ProcessingConfig.getSetting(OPTIONS_SETTING) or os.environ.get("JAVA_OPTS", "")
    command = [
        java, "-XX:+DisplayVMOutputToStderr", "-Xlog:disable", "-Xlog:all=warning:stderr",
        # The compiler shares the cores with the solver, and is done sooner if it inlines less.
        "-XX:MaxInlineLevel=6", "-XX:FreqInlineSize=120", "-XX:InlineSmallCode=1000",
        "-XX:MaxRAMPercentage=60", *shlex.split(options.replace("\\", "\\\\")),
        "-Dfile.encoding=UTF-8", "-jar", str(FOLDER / "fkso.jar"), f"@{folder / 'arguments'}",
        "--json", "--hosted",
    ]
    with open(folder / "summary", "wb") as summary, subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=summary, stderr=subprocess.PIPE,
        env=environment(), creationflags=NO_WINDOW,
    ) as process:
        try:
            error = _follow(process, feedback, reword)
        except BaseException:
            process.kill()
            raise
    if process.returncode not in (0, 130):
        return Outcome("", error or f"Java ended with code {process.returncode}.")
    return Outcome((folder / "summary").read_text(encoding="utf-8").strip(), error)


def _follow(
    process: subprocess.Popen[bytes], feedback: QgsProcessingFeedback, reword: Callable[[str], str]
) -> str:
    """Passes progress on until the process ends, and returns its error message."""
    assert process.stdin is not None
    lines: queue.Queue[str | None] = queue.Queue()
    threading.Thread(target=_pump, args=(process.stderr, lines), daemon=True).start()
    log = _Log(feedback, reword)
    cancelled_at = None
    while True:
        # The batch dialog runs tools on the main thread, where Cancel is an event like any other.
        QCoreApplication.processEvents()
        if feedback.isCanceled():
            cancelled_at = cancelled_at or time.monotonic()
            process.stdin.close()  # The end of its input stops the run, on every system.
            grace = GRACE_SECONDS_WITH_PLAN if log.has_plan else GRACE_SECONDS
            if time.monotonic() - cancelled_at > grace:
                process.kill()
                return log.error()
        try:
            line = lines.get(timeout=0.1)
        except queue.Empty:
            continue
        if line is None:
            return log.error()
        log.add(line)


class _Log:
    """Shows the lines of `--hosted` in the dialog, and keeps those that explain a failure."""

    SECONDS_BETWEEN_LINES = 2

    def __init__(self, feedback: QgsProcessingFeedback, reword: Callable[[str], str]) -> None:
        self.has_plan = False
        self._feedback = feedback
        self._reword = reword
        self._errors: list[str] = []
        self._other: list[str] = []
        self._phase = ""
        self._shown_at = 0.0

    def add(self, line: str) -> None:
        try:
            event = json.loads(line)
            kind, text = event["type"], self._reword(event["text"])
        except (ValueError, TypeError, KeyError):
            self._other.append(line)
            self._feedback.pushConsoleInfo(line)
            return
        if kind == "error":
            self._errors.append(text)
        elif kind == "warning":
            self._feedback.pushWarning(text)
        elif kind == "progress":
            self.has_plan = self.has_plan or event["value"] is not None
            self._feedback.setProgress(100 * event["done"])
            now = time.monotonic()
            if event["phase"] != self._phase or now - self._shown_at > self.SECONDS_BETWEEN_LINES:
                self._phase, self._shown_at = event["phase"], now
                self._feedback.setProgressText(text)

    def error(self) -> str:
        return "\n".join(self._errors or self._other[:5])


def _pump(stream: IO[bytes], lines: queue.Queue[str | None]) -> None:
    try:
        for line in stream:
            lines.put(line.decode("utf-8", "replace").rstrip())
    finally:
        lines.put(None)


def _quoted(argument: str) -> str:
    escapes = {"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r"}
    return '"' + "".join(escapes.get(letter, letter) for letter in argument) + '"'
