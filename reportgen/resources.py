"""Where the files that come with the installation are."""

from pathlib import Path

_PACKAGE = Path(__file__).parent

# A wheel carries the templates inside the package; a checkout keeps them beside it.
TEMPLATES = _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent / "templates"


def installed_languages() -> list[str]:
    return sorted(words.parent.name for words in TEMPLATES.glob("*/report.yaml"))
