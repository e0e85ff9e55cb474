"""Fetching Java, from a local server that answers as Adoptium's does. Its runtime is a script."""

import hashlib
import io
import json
import os
import shutil
import sys
import tarfile
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from unittest import mock

import qgis.utils
from harness import Case, Feedback, tool
from processing.gui.AlgorithmDialog import AlgorithmDialog
from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtNetwork import QNetworkProxy
from qgis.PyQt.QtWidgets import QMessageBox

from fkso import runtimes, temurin

REAL_JAVA = runtimes.find()
LISTING = "/v3/assets/latest/17/hotspot"


def tar_of(script):
    data, content = io.BytesIO(), f"#!/bin/sh\n{script}\n".encode()
    with tarfile.open(fileobj=data, mode="w:gz") as tar:
        member = tarfile.TarInfo("jdk-17.0.9+9-jre/bin/java")
        member.size, member.mode = len(content), 0o755
        tar.addfile(member, io.BytesIO(content))
    return data.getvalue()


class Server(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.address = f"http://127.0.0.1:{self.server_port}"
        self.archive = tar_of(f'exec "{REAL_JAVA}" "$@"')
        self.checksum = self.listing = self.instead_of_the_rest = None
        self.status = 200
        self.requests = []
        threading.Thread(target=self.serve_forever, args=[0.01], daemon=True).start()


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        server = self.server
        server.requests.append(self.path)
        if LISTING in self.path:
            checksum = server.checksum or hashlib.sha256(server.archive).hexdigest()
            package = {"link": f"{server.address}/release", "checksum": checksum}
            listing = json.dumps([{"binary": {"package": package}}]).encode()
            self.answer(200, server.listing or listing)
        elif self.path.endswith("/release"):
            self.answer(302, b"", Location=f"{server.address}/storage")
        elif server.instead_of_the_rest:
            self.answer(200, server.archive[:20], length=len(server.archive))
            server.instead_of_the_rest()
        else:
            self.answer(server.status, server.archive)

    def answer(self, status, body, length=None, **headers):
        self.send_response(status)
        for name, value in {"Content-Length": length or len(body), **headers}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *arguments):
        pass


class FetchTest(Case):
    def setUp(self):
        super().setUp()
        self.server = self.serve()
        self.question = mock.Mock(return_value=QMessageBox.StandardButton.Yes)
        self.profile = self.folder / "profile"
        self.profile.mkdir()
        self.home = self.profile / "fkso-java"
        for patch in (
            mock.patch.dict(os.environ, JAVA_HOME="", PATH=str(self.folder)),
            mock.patch.dict(runtimes.USUAL_FOLDERS, linux=[]),
            mock.patch.object(runtimes, "own_folder", lambda: self.home),
            mock.patch.object(temurin, "API", f"{self.server.address}/v3"),
            mock.patch.object(temurin, "_declined_at", float("-inf")),
            mock.patch.object(QMessageBox, "question", self.question),
            mock.patch.object(qgis.utils, "iface", mock.Mock()),
        ):
            self.addCleanup(patch.stop)
            patch.start()

    def serve(self):
        server = Server()
        self.addCleanup(server.server_close)
        self.addCleanup(server.shutdown)
        return server

    def assert_fails_and_leaves_nothing(self, words):
        self.assertRegex(self.failure(K=1), f"could not be fetched: .*{words}.*Nothing was inst")
        self.assertEqual(list(self.profile.iterdir()), [])

    def test_a_yes_in_the_dialog_leads_to_the_plan_and_is_asked_for_once(self):
        dialog = AlgorithmDialog(tool("solve"))
        dialog.setParameters({"CLIENTS": self.clients, "SITES": self.sites, "K": 2})

        dialog.runAlgorithm()
        self.wait_for(lambda: dialog.context is None)

        self.assertEqual(dialog.results()["OPEN_SITES"], 2)
        self.assertEqual(list(self.profile.iterdir()), [self.home])
        self.assertRegex(self.server.requests[0], r"\?os=linux&architecture=\w+&image_type=jre")
        self.assertEqual(self.run_tool(K=1)["RADIUS"], 500)
        self.assertEqual((self.question.call_count, len(self.server.requests)), (1, 3))

    def test_a_no_fetches_nothing_and_holds_for_the_next_row_of_a_batch(self):
        self.question.return_value = QMessageBox.StandardButton.No

        with mock.patch.object(temurin, "SECONDS_THAT_A_NO_HOLDS", 600):
            for _ in range(2):
                self.assertIn("needs Java 17", self.failure(K=1))

        self.assertEqual((self.question.call_count, self.server.requests), (1, []))

    def test_asks_nothing_without_a_desktop_or_with_a_chosen_java(self):
        with mock.patch.object(qgis.utils, "iface", None):
            self.assertIn("needs Java 17", self.failure(K=1))
        self.choose("FKSO_JAVA", str(self.folder))
        self.assertIn("holds no working Java", self.failure(K=1))

        self.assertEqual((self.question.call_count, self.server.requests), (0, []))

    def test_a_wrong_checksum(self):
        self.server.checksum = "0" * 64
        self.assert_fails_and_leaves_nothing("checksum")

    def test_a_missing_file(self):
        self.server.status = 404
        self.assert_fails_and_leaves_nothing("Not Found")

    def test_a_download_that_breaks_off(self):
        self.server.instead_of_the_rest = lambda: None
        self.assert_fails_and_leaves_nothing("closed")

    def test_a_login_page_or_an_empty_list(self):
        for self.server.listing in (b"<html>Please log in</html>", b"[]"):
            self.assert_fails_and_leaves_nothing("names no download")

    def test_a_java_that_does_not_run(self):
        self.server.archive = tar_of("exit 1")
        self.assert_fails_and_leaves_nothing("does not run")

    def test_a_cancel_leaves_nothing(self):
        feedback, ended = Feedback(), threading.Event()
        self.addCleanup(ended.set)
        self.server.instead_of_the_rest = lambda: (feedback.cancel(), ended.wait())

        self.assertEqual(self.run_tool(feedback=feedback, K=1), {})
        self.assertEqual(list(self.profile.iterdir()), [])

    def test_replaces_a_runtime_that_no_longer_works(self):
        (self.home / "bin").mkdir(parents=True)
        shutil.copy(__file__, self.home / "bin" / "java")

        temurin.fetch(Feedback())

        self.assertEqual(runtimes.find(), str(self.home / "bin" / "java"))

    def test_takes_a_zip_on_windows(self):
        data = io.BytesIO()
        with zipfile.ZipFile(data, "w") as zipped:
            zipped.writestr("jdk-17.0.9+9-jre/bin/java.exe", "")
        self.server.archive = data.getvalue()

        with mock.patch.object(runtimes, "version_of", lambda path: 17 * os.path.isfile(path)):
            with mock.patch.object(sys, "platform", "win32"):
                temurin.fetch(Feedback())

        self.assertIn("os=windows&architecture=x64", self.server.requests[0])
        self.assertTrue((self.home / "bin" / "java.exe").is_file())

    def test_goes_through_the_proxy_of_qgis(self):
        proxy, network = self.serve(), QgsNetworkAccessManager.instance()
        self.addCleanup(network.setFallbackProxyAndExcludes, QNetworkProxy(), [], [])
        network.setFallbackProxyAndExcludes(
            QNetworkProxy(QNetworkProxy.ProxyType.HttpProxy, "127.0.0.1", proxy.server_port), [], []
        )

        temurin.fetch(Feedback())

        self.assertIn(self.server.address + LISTING, proxy.requests[0])
        self.assertEqual(self.server.requests, [])
