"""Finding Java, and saying what to do without a fit one."""

import os
import shutil
import sys
from unittest import mock

from harness import Case

from fkso import runtimes


class JavaTest(Case):
    def setUp(self):
        super().setUp()
        self.real = os.environ.get("JAVA_HOME") or shutil.which("java")
        old = self.folder / "old" / "bin" / "java"
        old.parent.mkdir(parents=True)
        old.write_text("#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n")
        old.chmod(0o755)
        self.old_home = str(self.folder / "old")
        usual = mock.patch.dict(runtimes.USUAL_FOLDERS, linux=[])
        self.addCleanup(usual.stop)
        usual.start()

    def environment(self, java_home, path):
        return mock.patch.dict(os.environ, JAVA_HOME=java_home, PATH=path)

    def test_says_what_to_install_when_there_is_none(self):
        with self.environment("", str(self.folder)):
            message = self.failure(K=1)

        self.assertRegex(message, "Java 17 or newer, but none was found. Install ")

    def test_says_when_it_is_too_old(self):
        with self.environment(self.old_home, str(self.folder)):
            self.assertIn(f"{self.old_home} is Java 8", self.failure(K=1))

    def test_looks_in_the_usual_folders_and_passes_over_an_old_one(self):
        files, home = self.folder / "Program Files", self.folder / "home"
        programs = {
            "win32": files / "Eclipse Adoptium" / "jre-17.0.9" / "bin" / "java.exe",
            "darwin": home / "Library/Java/JavaVirtualMachines/17.jre/Contents/Home/bin/java",
        }
        for system, program in programs.items():
            program.parent.mkdir(parents=True)
            program.write_text("#!/bin/sh\necho 'openjdk version \"17.0.9\"' >&2\n")
            program.chmod(0o755)
            variables = {"ProgramFiles": str(files), "HOME": str(home)}
            with self.environment(self.old_home, ""), mock.patch.dict(os.environ, variables):
                with mock.patch.object(sys, "platform", system):
                    self.assertEqual(runtimes.find(), str(program))

    def test_the_setting_comes_first(self):
        self.choose("FKSO_JAVA", self.real)

        with self.environment(self.old_home, str(self.folder)):
            self.assertEqual(self.run_tool(K=1)["RADIUS"], 500)

    def test_a_lack_of_memory_points_to_the_setting(self):
        self.choose("FKSO_JAVA_OPTIONS", "-Xmx24m")
        homes = self.folder / "homes.csv"
        homes.write_text("lon,lat\n" + "".join(f"9,45.{i}\n" for i in range(100_000)))

        message = self.failure(K=1, CLIENTS=str(homes), METRIC="geodesic")

        self.assertRegex(message, r"-Xmx\d+g as the Java options, under Settings")

    def test_a_java_that_cannot_start_is_quoted(self):
        self.choose("FKSO_JAVA_OPTIONS", "-Xmx8gb")

        self.assertIn("-Xmx8gb", self.failure(K=1))
