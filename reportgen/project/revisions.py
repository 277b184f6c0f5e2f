"""Projects as git remembers them: which have changed since a revision, and what their files were then."""

import posixpath
import subprocess
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from reportgen.errors import InputError, Location, MachineError
from reportgen.project.folder import Folder
from reportgen.resources import PACKAGE, TEMPLATES

# In the repository's top folder, these hold reportgen itself or say which version of it is installed.
_TOOL_PATHS = ("reportgen", "templates", "pyproject.toml", "requirements.txt")


class UnknownRevision(InputError):
    pass


class Affected(NamedTuple):
    path: Path
    is_affected: bool
    reason: str
    own_files_differ: bool = False


def affected(projects: Sequence[Path], revision: str) -> Iterator[Affected]:
    """Whether each project's files, or reportgen's, differ from the revision. Uncommitted and new files count."""
    changes: dict[Path, list[Path]] = {}
    for path in projects:
        folder = Folder.of(path).path.resolve()
        top = _top(folder)
        if top not in changes:
            changes[top] = _changed_files(top, revision)
        tool = [PACKAGE.resolve(), TEMPLATES.resolve(), *(top / name for name in _TOOL_PATHS)]
        for places, whose in (([folder], "its"), (tool, "reportgen's")):
            if changed := [file for file in changes[top] if any(map(file.is_relative_to, places))]:
                more = f" and {len(changed) - 1} more" if changed[1:] else ""
                first = changed[0].relative_to(top).as_posix()
                yield Affected(path, True, f"{whose} files differ from {revision}: {first}{more}", whose == "its")
                break
        else:
            yield Affected(path, False, f"neither its files nor reportgen's differ from {revision}")


def resolve(folder: Path, revision: str) -> str:
    """The id of the revision's tree."""
    found = _id_of(folder, revision, "tree")
    if not found:
        _top(folder)
        remedy = "Name a commit, a branch or a tag. A shallow clone must first fetch it."
        raise UnknownRevision(f"git knows no revision '{revision}'.", remedy)
    return found


def lasting_name(folder: Path, revision: str) -> str:
    """The revision with its commit's id, since HEAD or a branch moves on after a report is signed."""
    commit = _id_of(folder, revision, "commit")
    return revision if not commit or commit.startswith(revision) else f"{revision} ({commit[:12]})"


def empty_revision(folder: Path) -> str:
    """A revision without files, against which everything is new."""
    return (_git(_top(folder), "hash-object", "-t", "tree", "--stdin") or b"").decode().strip()


class PastFolder(Folder):
    """A project's folder as it was at a revision."""

    def __init__(self, path: Path, revision: str) -> None:
        super().__init__(path)
        self.revision, self._tree = revision, resolve(path, revision)

    def shown(self, name: str) -> str:
        return f"{self.revision}:{super().shown(name)}"

    def read(self, name: str, where: Location | None = None) -> bytes:
        inside = posixpath.normpath(name.replace("\\", "/"))
        data = None if inside.startswith(("/", "../")) or not inside.isprintable() else self._content(inside)
        if data is None:
            raise InputError(f"{self.revision} has no file '{name}' in {self.path}.", "Check the revision.", where)
        return self.files.setdefault(inside, data)

    def _content(self, name: str) -> bytes | None:
        return _git(self.path, "cat-file", "blob", f"{self._tree}:./{name}")


def _id_of(folder: Path, revision: str, kind: str) -> str:
    """Empty if the revision leads to no object of that kind."""
    found = _git(folder, "rev-parse", "--verify", "--quiet", "--end-of-options", f"{revision}^{{{kind}}}")
    return (found or b"").decode().strip()


def _top(folder: Path) -> Path:
    top = _git(folder, "rev-parse", "--show-toplevel")
    if top is None:
        raise InputError(f"{folder} is not in a git repository.", "Commit the project, or leave the revision out.")
    return Path(top.decode().rstrip("\r\n")).resolve()


def _changed_files(top: Path, revision: str) -> list[Path]:
    tracked = _git(top, "diff", "--name-only", "--no-renames", "-z", resolve(top, revision), "--")
    untracked = _git(top, "ls-files", "--others", "--exclude-standard", "-z")
    if tracked is None or untracked is None:
        raise MachineError(f"git cannot compare {top} with {revision}. Run `git status` there to see why.")
    names = (tracked + untracked).decode(errors="surrogateescape").split("\0")
    return sorted(top / name for name in names if name)


def _git(folder: Path, *arguments: str) -> bytes | None:
    try:
        result = subprocess.run(["git", "-C", folder, *arguments], input=b"", capture_output=True, check=False)
    except OSError as error:
        raise MachineError("git is needed to compare with a revision. Install it and put it on the PATH.") from error
    return None if result.returncode else result.stdout
