"""The manifest's JSON Schema, for editors that complete and check YAML."""

import json
from typing import Any

from reportgen.library.method import methods
from reportgen.project.manifest import Manifest
from reportgen.project.schema import SCALAR_SCHEMA, Model

SCHEMA_FILE = "project.schema.json"

_INCLUDE = {
    "type": "object",
    "properties": {"include": {"type": "string"}},
    "required": ["include"],
    "additionalProperties": False,
}


def manifest_schema() -> str:
    schema: dict[str, Any] = _without_noise(Manifest.model_json_schema())
    definitions = schema["$defs"]
    for step in ("Use", "Sweep"):
        definitions[step]["properties"]["use"] = {"anyOf": [{"enum": list(methods())}, {"type": "string"}]}
    for model in _models(Model):
        if model.__name__ in definitions:
            short = [SCALAR_SCHEMA] if model.short_key() else []
            definitions[model.__name__] = {"anyOf": [definitions[model.__name__], *short, _INCLUDE]}
    head = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "reportgen project"}
    return json.dumps(head | schema, indent=1) + "\n"


def _models(base: type[Model]) -> list[type[Model]]:
    return [model for child in base.__subclasses__() for model in (child, *_models(child))]


def _without_noise(node: Any, is_schema: bool = True) -> Any:
    """Drops generated titles and defaults. A step may match several kinds, so `oneOf` becomes `anyOf`."""
    if isinstance(node, list):
        return list(map(_without_noise, node))
    if not isinstance(node, dict):
        return node
    if not is_schema:
        return {key: _without_noise(value) for key, value in node.items()}
    return {
        "anyOf" if key == "oneOf" else key: _without_noise(value, key not in ("properties", "$defs"))
        for key, value in node.items()
        if key not in ("title", "default")
    }
