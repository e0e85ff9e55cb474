"""Finds a Java that can run FkSO."""

from __future__ import annotations

import glob
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Iterator

from processing.core.ProcessingConfig import ProcessingConfig
from qgis.core import QgsApplication, QgsProcessingException

PATH_SETTING = "FKSO_JAVA"
SETTINGS_PAGE = "Settings > Options > Processing > Providers > FkSO"
OLDEST_JAVA = 17
NO_WINDOW: int = getattr(subprocess, "CREATE_NO_WINDOW", 0)

# Where installers put Java. QGIS on Windows and macOS starts with a PATH of its own, without it.
USUAL_FOLDERS = {
    "win32": [
        f"{root}/{vendor}/*"
        for root in ("$ProgramFiles", "$LOCALAPPDATA/Programs")
        for vendor in (
            "Eclipse Adoptium", "Java", "Microsoft", "Amazon Corretto", "Zulu", "BellSoft",
            "Semeru", "OpenJDK", "RedHat",
        )
    ] + ["~/.jdks/*", "~/scoop/apps/*/current"],
    "darwin": [
        "/Library/Java/JavaVirtualMachines/*",
        "~/Library/Java/JavaVirtualMachines/*",
        "/opt/homebrew/opt/openjdk*",
        "/usr/local/opt/openjdk*",
        "~/.sdkman/candidates/java/*",
    ],
    "linux": [
        "/usr/lib/jvm/*", "/usr/lib64/jvm/*", "/usr/java/*", "/opt/java/*",
        "~/.sdkman/candidates/java/*", "~/.jdks/*",
    ],
}


def chosen() -> str:
    """The Java that the user has named in the settings; empty when there is none."""
    return str(ProcessingConfig.getSetting(PATH_SETTING) or "").strip()


def own_folder() -> Path:
    """Where a fetched Java lives: in the profile, so that it outlasts an update of the plugin."""
    return Path(QgsApplication.qgisSettingsDirPath(), "fkso-java")


def find() -> str:
    """The chosen Java; without one, the first that is new enough."""
    faults = []
    for place in [chosen()] if chosen() else _places():
        program = program_in(place.strip('"'))
        version = version_of(program)
        if version is not None and version >= OLDEST_JAVA:
            return program
        faults.append(f"{place} is Java {version}" if version else f"{place} holds no working Java")
    raise QgsProcessingException(
        f"FkSO needs Java {OLDEST_JAVA} or newer, but {' and '.join(faults) or 'none was found'}. "
        "Install Eclipse Temurin from https://adoptium.net, or on Debian and Ubuntu the package "
        f"default-jre; or name a Java under {SETTINGS_PAGE}."
    )


def program_in(place: str) -> str:
    """The program in a Java's folder; any other place as it is."""
    name = "java.exe" if sys.platform == "win32" else "java"
    programs = (os.path.join(place, folder, name) for folder in ("bin", "Contents/Home/bin", ""))
    return next(filter(os.path.isfile, programs), place)


def version_of(program: str) -> int | None:
    try:
        answer = subprocess.run(
            [program, "-version"], stdin=subprocess.DEVNULL, capture_output=True, timeout=60,
            env=environment(), creationflags=NO_WINDOW,
        )
    except (OSError, subprocess.TimeoutExpired):
        return None
    found = re.search(rb'version "(?:1\.)?(\d+)', answer.stderr + answer.stdout)
    return int(found[1]) if found else None


def environment() -> dict[str, str]:
    """Java takes the encoding of file names from the locale, which may be ASCII or missing."""
    if sys.platform == "linux" and sys.getfilesystemencoding() == "utf-8":
        return {**os.environ, "LC_ALL": "C.UTF-8"}
    return dict(os.environ)


def _places() -> Iterator[str]:
    yield from filter(None, [os.environ.get("JAVA_HOME", "").strip(), shutil.which("java")])
    folders = [str(own_folder())]
    for pattern in USUAL_FOLDERS.get(sys.platform, []):
        folders += sorted(glob.glob(os.path.expanduser(os.path.expandvars(pattern))), reverse=True)
    yield from (folder for folder in folders if program_in(folder) != folder)
