"""A project's own pictures, admitted only if they can neither run, fetch nor exhaust anything."""

import base64
import io
import re
import warnings
from xml.etree import ElementTree
from xml.parsers import expat

from reportgen.errors import InputError, Location, located
from reportgen.formula.entries import Image
from reportgen.project.styles import refuse_fetching

MOST_PIXELS = 50_000_000
LARGEST_SVG_MB = 5
MOST_SVG_ELEMENTS = 100_000
DEEPEST_SVG = 100

_SVG = "{http://www.w3.org/2000/svg}"
_EMBEDDED = re.compile(r"data:image/(?:png|jpe?g);base64,(.*)", re.DOTALL)
_SAVE_PLAIN = "Save it as plain SVG with its pictures embedded, or as PNG."


def read_image(data: bytes, name: str, where: Location) -> Image:
    with located(where):
        return _svg(data, name) if name.lower().endswith(".svg") else _raster(data, name)


def _raster(data: bytes, name: str) -> Image:
    from PIL import Image as Pillow

    too_large = InputError(f"'{name}' has more than {MOST_PIXELS // 10**6} million pixels.", "Scale it down.")
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Pillow.open(io.BytesIO(data), formats=("PNG", "JPEG")) as picture,
        ):
            width, height = picture.size
            if width * height > MOST_PIXELS:
                raise too_large
            # A camera held upright stores the picture on its side, and says so in this tag.
            is_turned = picture.format != "PNG" and picture.getexif().get(0x0112, 1) in (5, 6, 7, 8)
            (picture.verify if picture.format == "PNG" else picture.load)()
            return Image(
                data,
                "image/png" if picture.format == "PNG" else "image/jpeg",
                width / height if is_turned else height / width,
            )
    except Pillow.DecompressionBombError:
        raise too_large from None
    except (OSError, ValueError, SyntaxError):
        raise InputError(f"'{name}' is not a readable PNG or JPEG picture.", "Save it as PNG, JPEG or SVG.") from None


def _svg(data: bytes, name: str) -> Image:
    if len(data) > LARGEST_SVG_MB * 2**20:
        raise InputError(f"'{name}' is larger than {LARGEST_SVG_MB} MB.", "Simplify it, or save it as PNG.")
    _refuse_entities_and_excess(data, name)
    root = ElementTree.fromstring(data)
    if root.tag != f"{_SVG}svg":
        raise InputError(
            f"'{name}' is not an SVG picture.", 'Its first element must be <svg xmlns="http://www.w3.org/2000/svg">.'
        )
    for element in root.iter():
        _refuse_active(element, name)
    _Expansion(root, name).size_of(root, 0)
    aspect = _aspect(root, name)
    # Written out again, which drops the doctype and any instruction to load a style sheet.
    ElementTree.register_namespace("", _SVG.strip("{}"))
    return Image(ElementTree.tostring(root, "utf-8"), "image/svg+xml", aspect)


def _refuse_entities_and_excess(data: bytes, name: str) -> None:
    count = 0

    def entity(*_: object) -> None:
        raise InputError(f"'{name}' defines XML entities.", _SAVE_PLAIN)

    def element(*_: object) -> None:
        nonlocal count
        count += 1
        if count > MOST_SVG_ELEMENTS:
            raise _too_complex(name)

    parser = expat.ParserCreate(namespace_separator=" ")
    parser.EntityDeclHandler, parser.SkippedEntityHandler, parser.StartElementHandler = entity, entity, element
    try:
        parser.Parse(data, True)
    except (expat.ExpatError, ValueError, LookupError) as error:
        raise InputError(f"'{name}' is not well-formed SVG: {error}.", _SAVE_PLAIN) from None


def _refuse_active(element: ElementTree.Element, name: str) -> None:
    tag = element.tag.rpartition("}")[2]
    if tag == "script":
        raise InputError(f"'{name}' holds a script.", _SAVE_PLAIN)
    if tag == "style":
        refuse_fetching("".join(element.itertext()), name)
    for qualified, value in element.attrib.items():
        attribute = qualified.rpartition("}")[2]
        if attribute.startswith("on") and qualified == attribute:
            raise InputError(f"'{name}' holds a script, in {attribute}.", _SAVE_PLAIN)
        if attribute not in ("href", "src", "base"):
            if "(" in value and attribute != "transform":
                refuse_fetching(value, name)
        elif embedded := _EMBEDDED.fullmatch(value):
            try:
                _raster(base64.b64decode(embedded[1]), name)
            except ValueError:
                raise InputError(f"A picture inside '{name}' is damaged.", _SAVE_PLAIN) from None
        elif not value.startswith("#"):
            raise InputError(f"'{name}' refers to something outside itself: {value[:60]}", _SAVE_PLAIN)


class _Expansion:
    """Counts elements as if each reference were written out, since a few nested <use> can stand for millions."""

    def __init__(self, root: ElementTree.Element, name: str) -> None:
        self.name = name
        self.by_id = {element.get("id"): element for element in root.iter()}
        self.sizes: dict[ElementTree.Element, int] = {}

    def size_of(self, element: ElementTree.Element, depth: int) -> int:
        if depth > DEEPEST_SVG:
            raise _too_complex(self.name)
        if element not in self.sizes:
            links = [
                value[1:] for key, value in element.attrib.items() if key.endswith("href") and element.tag != f"{_SVG}a"
            ]
            links += [
                id
                for value in element.attrib.values()
                if "url(" in value
                for id in re.findall(r"url\(\s*['\"]?#([^)'\"\s]+)", value)
            ]
            inner = [*element, *(self.by_id[id] for id in links if id in self.by_id)]
            self.sizes[element] = 1 + sum(self.size_of(each, depth + 1) for each in inner)
            if self.sizes[element] > 10 * MOST_SVG_ELEMENTS:
                raise _too_complex(self.name)
        return self.sizes[element]


def _too_complex(name: str) -> InputError:
    limits = f"{MOST_SVG_ELEMENTS} elements, nested {DEEPEST_SVG} deep"
    return InputError(f"'{name}' is too complex: an SVG may have {limits}.", "Simplify it, or save it as PNG.")


def _aspect(root: ElementTree.Element, name: str) -> float:
    stated = root.get("viewBox") or f"{root.get('width', '')} {root.get('height', '')}"
    sizes = [float(number) for number in re.findall(r"[0-9]*\.?[0-9]+(?:[eE][-+]?[0-9]{1,2})?", stated)][-2:]
    if len(sizes) < 2 or not all(sizes) or "%" in stated or not 1e-3 < sizes[1] / sizes[0] < 1e3:
        raise InputError(f"'{name}' does not state its size.", "Give the <svg> a viewBox, or a width and a height.")
    if not root.get("viewBox"):
        # Without one the drawing would be cut off and not scaled.
        pixels = {"mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96, "pt": 4 / 3}.get(stated[-2:], 1)
        root.set("viewBox", f"0 0 {sizes[0] * pixels:g} {sizes[1] * pixels:g}")
    return sizes[1] / sizes[0]
