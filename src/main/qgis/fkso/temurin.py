"""Fetches Eclipse Temurin's Java runtime into the QGIS profile, once the user has said yes."""

from __future__ import annotations

import hashlib
import io
import json
import platform
import sys
import tarfile
import tempfile
import time
import zipfile
from pathlib import Path

import qgis.utils
from qgis.core import (
    QgsApplication,
    QgsNetworkAccessManager,
    QgsProcessingException,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtCore import QEventLoop, QThread, QUrl
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest
from qgis.PyQt.QtWidgets import QMessageBox

from . import runtimes

API = "https://api.adoptium.net/v3"
SYSTEMS = {"win32": "windows", "darwin": "mac", "linux": "linux"}
PROCESSORS = {"x86_64": "x64", "aarch64": "aarch64", "arm64": "aarch64"}

# The rows of a batch follow each other at once, and one no is an answer for them all.
SECONDS_THAT_A_NO_HOLDS = 2
_declined_at = float("-inf")


class _Failed(Exception):
    """Its text says what went wrong."""


def is_wanted() -> bool:
    """Asks the user, where Java is missing and there is a desktop to ask on."""
    global _declined_at
    desktop = qgis.utils.iface
    if desktop is None or QThread.currentThread() != QgsApplication.instance().thread():
        return False
    if runtimes.chosen() or _query() is None or _has_java():
        return False
    if time.monotonic() - _declined_at > SECONDS_THAT_A_NO_HOLDS:
        yes, no = QMessageBox.StandardButton.Yes, QMessageBox.StandardButton.No
        question = (
            f"FkSO needs Java {runtimes.OLDEST_JAVA} or newer, and found none.\n\n"
            "Download the free Eclipse Temurin from adoptium.net now? It is about 50 MB, needs no "
            f"administrator, and goes only into {runtimes.own_folder()}."
        )
        parent = QgsApplication.activeWindow() or desktop.mainWindow()
        if QMessageBox.question(parent, "FkSO", question, yes | no, no) == yes:
            return True
    _declined_at = time.monotonic()
    return False


def fetch(feedback: QgsProcessingFeedback) -> None:
    """The runtime appears whole and working, or not at all. A cancel is no error."""
    home = runtimes.own_folder()
    feedback.setProgressText("Downloading Java")
    try:
        link, checksum = _latest(feedback)
        archive = _download(link, feedback)
        if hashlib.sha256(archive).hexdigest() != checksum:
            raise _Failed("the download does not match its published checksum")
        with tempfile.TemporaryDirectory(prefix=f"{home.name}-", dir=home.parent) as folder:
            runtime = _unpack(archive, Path(folder, "unpacked"))
            if home.exists():  # It does not work, or it would have been found.
                home.rename(Path(folder, "broken"))
            runtime.rename(home)
    except (_Failed, OSError, tarfile.TarError, zipfile.BadZipFile) as fault:
        if feedback.isCanceled():
            return
        raise QgsProcessingException(
            f"Java could not be fetched: {fault}. Nothing was installed. Try again, check the "
            "proxy under Settings > Options > Network, or install Eclipse Temurin from "
            "https://adoptium.net yourself."
        ) from None
    feedback.pushInfo(f"Java is now in {home}.")


def _has_java() -> bool:
    try:
        runtimes.find()
    except QgsProcessingException:
        return False
    return True


def _query() -> str | None:
    """What to ask the API for; None on a machine for which FkSO knows no build."""
    system = SYSTEMS.get(sys.platform)
    # Windows on Arm runs the x64 build, as it does QGIS itself.
    processor = "x64" if system == "windows" else PROCESSORS.get(platform.machine())
    if system is None or processor is None:
        return None
    return f"os={system}&architecture={processor}&image_type=jre&vendor=eclipse"


def _latest(feedback: QgsProcessingFeedback) -> tuple[str, str]:
    """The address of the newest archive, and its SHA-256."""
    answer = _download(f"{API}/assets/latest/{runtimes.OLDEST_JAVA}/hotspot?{_query()}", feedback)
    try:
        package = json.loads(answer)[0]["binary"]["package"]
        return str(package["link"]), str(package["checksum"]).lower()
    except (ValueError, LookupError, TypeError):
        raise _Failed(f"the answer of {QUrl(API).host()} names no download") from None


def _download(address: str, feedback: QgsProcessingFeedback) -> bytes:
    """Goes through QGIS's own network access, and so through its proxy and certificates."""
    request = QNetworkRequest(QUrl(address))
    # A failed download must not stay in QGIS's cache.
    request.setAttribute(QNetworkRequest.Attribute.CacheSaveControlAttribute, False)
    request.setAttribute(
        QNetworkRequest.Attribute.RedirectPolicyAttribute,
        QNetworkRequest.RedirectPolicy.NoLessSafeRedirectPolicy,
    )
    reply = QgsNetworkAccessManager.instance().get(request)
    loop = QEventLoop()
    reply.finished.connect(loop.quit)
    reply.downloadProgress.connect(
        lambda done, size: feedback.setProgress(100 * done / size if size > 0 else 0)
    )
    feedback.canceled.connect(loop.quit)
    try:
        if not reply.isFinished() and not feedback.isCanceled():
            loop.exec()
        if not reply.isFinished():
            reply.abort()
        if reply.error() != QNetworkReply.NetworkError.NoError:
            raise _Failed(reply.errorString())
        return bytes(reply.readAll())
    finally:
        reply.deleteLater()


def _unpack(archive: bytes, folder: Path) -> Path:
    """Returns the runtime's own folder, having checked that it runs."""
    if archive.startswith(b"PK"):
        zipfile.ZipFile(io.BytesIO(archive)).extractall(folder)
    else:
        with tarfile.open(fileobj=io.BytesIO(archive)) as tar:
            # Older versions of Python have no filter.
            setattr(tar, "extraction_filter", getattr(tarfile, "data_filter", None))
            tar.extractall(folder)
    for runtime in folder.iterdir():
        if (runtimes.version_of(runtimes.program_in(str(runtime))) or 0) >= runtimes.OLDEST_JAVA:
            return runtime
    raise _Failed("the downloaded Java does not run on this machine")
