"""The page behind a tool's Help button: its boxes, then the guide. It needs no network."""

from __future__ import annotations

import re
from html import escape
from pathlib import Path

from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtGui import QTextDocument

from .definitions import caption
from .descriptor import FOLDER, Operation

STYLE = (
    "body { font-family: sans-serif; max-width: 60em; margin: 2em auto; line-height: 1.4 } "
    "table { border-collapse: collapse } pre { margin: 0 } "
    "td, th { border: 1px solid #ccc; padding: .3em .6em; text-align: left } td p { margin: 0 }"
)


def address(operation: Operation) -> str:
    page = Path(QgsProcessingUtils.tempFolder(), f"fkso-{operation.id}.html")
    page.write_text(_html(operation), encoding="utf-8")
    return page.as_uri()


def _html(operation: Operation) -> str:
    rows = "".join(
        f"<tr><td>{escape(caption(item))}<td>{escape(item.help)}<td><code>{item.key}</code>"
        for item in sorted(operation.parameters, key=lambda item: item.advanced)
    )
    title = escape(operation.label)
    return (
        f'<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>FkSO: {title}</title>'
        f"<style>{STYLE}</style><h1>{title}</h1><p>{escape(operation.help)}</p>"
        '<p>New to FkSO? Start with <a href="#guide">the guide</a>. Its sample is '
        f"<code>{escape(str(FOLDER / 'town.gpkg'))}</code>.</p>"
        f"<table><tr><th>box<th>meaning<th>in scripts{rows}</table>"
        f'<div id="guide">{_guide()}</div></html>'
    )


def _guide() -> str:
    """docs/qgis.md, without its picture and its links to pages that the plugin does not hold."""
    markdown = (FOLDER / "qgis.md").read_text(encoding="utf-8")
    markdown = re.sub(r"!\[.*?\]\(.*?\)", "", markdown)
    markdown = re.sub(r"\[([^]]*)\]\((?!https:).*?\)", r"\1", markdown)
    document = QTextDocument()
    document.setMarkdown(markdown)
    body = re.split(r"</?body[^>]*>", document.toHtml())[1]
    # Qt writes its own look into every element.
    return re.sub(r' style="[^"]*margin[^"]*"', "", body)
