"""The one door through which a project's files are read."""

import posixpath
from pathlib import Path

from reportgen.errors import InputError, Location, did_you_mean

MANIFEST = "project.yaml"
LARGEST_FILE_MB = 20


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.files: dict[str, bytes] = {}
        """Every file read so far, by its path within the folder."""
        self.asked_for: dict[str, None] = {}

    @classmethod
    def of(cls, path: Path) -> "Folder":
        """The project at `path`; the manifest's own path stands for its folder."""
        folder = cls(path.parent if path.name == MANIFEST and path.is_file() else path)
        if not (folder.path / MANIFEST).is_file():
            siblings = [
                str(manifest.parent) for manifest in folder.path.parent.glob(f"*/{MANIFEST}") if manifest.is_file()
            ]
            remedy = did_you_mean(str(path), siblings, f"Give the folder that holds the design's {MANIFEST}.")
            raise InputError(f"{path} is not a project: there is no {folder.path / MANIFEST}.", remedy)
        return folder

    @property
    def name(self) -> str:
        return self.path.resolve().name

    def shown(self, name: str) -> str:
        """The path by which error messages name a file."""
        return str(self.path / name)

    def read(self, name: str, where: Location | None = None) -> bytes:
        inside = posixpath.normpath(name.replace("\\", "/"))
        self.asked_for[inside] = None
        try:
            root = self.path.resolve()
            target = (root / inside).resolve()
            if not target.is_relative_to(root) or inside.startswith(("/", "../")):
                raise InputError(f"'{name}' lies outside the project folder.", "Copy the file into the folder.", where)
            if not target.is_file():
                beside = [path.relative_to(root).as_posix() for path in target.parent.glob("*") if path.is_file()]
                remedy = did_you_mean(name, beside, "Give its path from the project folder.")
                raise InputError(f"There is no file '{name}' in {self.path}.", remedy, where)
            if target.stat().st_size > LARGEST_FILE_MB * 2**20:
                raise InputError(f"'{name}' is larger than {LARGEST_FILE_MB} MB.", "Make it smaller.", where)
            data = target.read_bytes()
        except (OSError, ValueError, RuntimeError) as error:
            raise InputError(f"Cannot read '{name}': {error}.", "Check its name and permissions.", where) from error
        self.files[inside] = data
        return data
