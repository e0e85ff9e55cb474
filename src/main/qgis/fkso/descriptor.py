"""Reads the operations, with their parameters and outputs, from plugin.xml."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

FOLDER = Path(__file__).resolve().parent


@dataclass(frozen=True)
class Item:
    """A parameter or an output. `name` is the command line's, and `key` is Processing's."""

    name: str
    type: str
    label: str
    help: str = ""
    topic: str = ""
    unit: str = ""
    default: str | None = None
    min: str | None = None
    max: str | None = None
    choices: tuple[str, ...] = ()
    of: str = ""
    required: bool = False
    advanced: bool = False

    @property
    def key(self) -> str:
        return key_of(self.name)

    @property
    def title(self) -> str:
        """The advanced boxes are many, so each begins with its topic."""
        return f"{self.topic}: {self.label}" if self.advanced and self.topic else self.label


@dataclass(frozen=True)
class Operation:
    id: str
    label: str
    help: str
    parameters: list[Item]
    outputs: list[Item]


@dataclass(frozen=True)
class Descriptor:
    id: str
    name: str
    version: str
    operations: list[Operation]


def key_of(name: str) -> str:
    return name.upper().replace("-", "_")


def read() -> Descriptor:
    # ElementTree loads no external entities.
    root = ElementTree.parse(FOLDER / "plugin.xml").getroot()
    groups = {group.attrib["id"]: list(group) for group in root.findall("group")}
    operations = [_operation(element, groups) for element in root.findall("operation")]
    return Descriptor(root.attrib["id"], root.attrib["name"], root.attrib["version"], operations)


def _operation(
    element: ElementTree.Element, groups: dict[str, list[ElementTree.Element]]
) -> Operation:
    members = [
        member
        for child in element
        for member in (groups[child.attrib["group"]] if child.tag == "include" else [child])
        if member.get("host", "qgis") == "qgis"
    ]
    return Operation(
        id=element.attrib["id"],
        label=element.attrib["label"],
        help=element.attrib["help"],
        parameters=[_item(member) for member in members if member.tag == "parameter"],
        outputs=[_item(member) for member in members if member.tag == "output"],
    )


def _item(element: ElementTree.Element) -> Item:
    return Item(
        name=element.attrib["name"],
        type=element.attrib["type"],
        label=element.attrib["label"],
        help=element.get("help", ""),
        topic=element.get("topic", ""),
        unit=element.get("unit", ""),
        default=element.get("default"),
        min=element.get("min"),
        max=element.get("max"),
        choices=tuple(element.get("choices", "").split()),
        of=element.get("of", ""),
        required=element.get("required") == "true",
        advanced=element.get("advanced") == "true",
    )
