"""XML as elements that know their place. No entity is expanded and nothing outside the file is read."""

from dataclasses import dataclass, field
from xml.parsers import expat

from rondier.analyses.trees.model import MAX_DEPTH
from rondier.base.errors import Place, refusal
from rondier.base.text import say

MAX_ELEMENTS = 300_000
_ANNOTATIONS = ("label", "attributes")


@dataclass(frozen=True)
class Element:
    tag: str
    attributes: dict[str, str]
    place: Place
    children: list["Element"] = field(default_factory=list)

    def get(self, attribute: str) -> str:
        if value := self.attributes.get(attribute, "").strip():
            return value
        raise refusal(self.place, say("trees.no_attribute", tag=self.tag, attribute=attribute))

    def only_child(self) -> "Element":
        if len(self.children) != 1:
            raise refusal(self.place, say("trees.one_child", tag=self.tag))
        return self.children[0]


def parse_xml(text: str, file: str) -> Element:
    """The root element, without its labels and attribute lists."""
    parser = expat.ParserCreate()
    open_elements = [Element("", {}, Place(file))]
    count = 0

    def here() -> Place:
        return Place(file, parser.CurrentLineNumber, parser.CurrentColumnNumber + 1)

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal count
        count += 1
        if count > MAX_ELEMENTS or len(open_elements) > MAX_DEPTH:
            raise refusal(here(), say("trees.too_much_xml", elements=MAX_ELEMENTS, depth=MAX_DEPTH))
        element = Element(tag, attributes, here())
        if tag not in _ANNOTATIONS:
            open_elements[-1].children.append(element)
        open_elements.append(element)

    def doctype(_name: str, system: str | None, _public: str | None, has_definitions: bool) -> None:
        if system or has_definitions:
            raise refusal(here(), say("trees.doctype"))

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _tag: open_elements.pop()
    parser.StartDoctypeDeclHandler = doctype
    try:
        parser.Parse(text.rstrip("\x1a"), True)
    except expat.ExpatError as error:
        place = Place(file, error.lineno, error.offset + 1)
        raise refusal(place, say("trees.bad_xml", detail=expat.ErrorString(error.code))) from error
    return next(iter(open_elements[0].children), open_elements[0])
