import codecs
from datetime import date

import pytest

from reportgen.errors import InputError
from reportgen.project.manifest import load_project


def test_scalars_stay_as_typed(write_project):
    manifest = load_project(
        write_project(
            "title: no\nauthor: 010\ninputs: {a: 1.10, grade: {designation: 8.8}, taper: {designation: 1:20}}"
        )
    ).manifest
    assert (manifest.title.version("hr"), manifest.author, manifest.inputs["a"].value) == ("no", "010", "1.10")
    assert (manifest.inputs["grade"].designation, manifest.inputs["taper"].designation) == ("8.8", "1:20")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1250"])
def test_a_manifest_saved_by_a_windows_editor(write_project, encoding):
    folder = write_project(
        "", {"project.yaml": codecs.encode("title: Čvrstoća žice\r\nauthor: Đ\r\n", encoding)}, "moj rad č"
    )
    assert load_project(folder).manifest.title.version("hr") == "Čvrstoća žice"


@pytest.mark.parametrize("typed", ["2026-12-21", "21. 12. 2026.", "21.12.2026", "21. prosinca 2026."])
def test_dates(write_project, typed):
    assert load_project(write_project(f"title: T\ndate: {typed}")).manifest.date == date(2026, 12, 21)


def test_an_included_file_stands_in_place_and_keeps_its_own_lines(write_project):
    folder = write_project("title: T\nchapters:\n  - include: parts/one.yaml", {"parts/one.yaml": "# one\ntitle: One"})
    where = load_project(folder).manifest.chapters[0].where
    assert (where.file, where.line) == (str(folder / "parts" / "one.yaml"), 2)


@pytest.mark.parametrize(
    ("manifest", "line", "told"),
    [
        ("title: A\ntitle: B", 2, "repeated"), ("title: T\ninputs: {F: 3,5 kN}", 2, "comma splits '3,5 kN'"),
        ("title: T\ninputs:\n\tF: 1", 3, "spaces, not tabs"), ("title: T\nformat: 2\nnovel: 1", 2, "reads format 1"),
        ("title: T\nchapter: []", 2, "'chapters'"), ("author: A", 1, "'title' is missing"), ("", 1, "empty"),
        ("title: T\ndate: 31. 2. 2026.", 2, "not a date"), ("title: !!python/name:os.system", 1, "tags"),
        ("title: T\n---\ntitle: U", 2, "second document"), ("title: T\nlanguages: [hr, de]", 2, "not a language"),
        ("title: T\ninputs:\n  2d: 1", 3, "cannot be a name"), ("title: T\ninputs:\n  - d: 1", 3, "no - before it"),
        ("title: T\ninputs:\n  d: {value: 1, origin: asumed}", 3, "'assumed'"), ("title: T\ndigits: 0", 2, "digits"),
        ("title: T\nchapters:\n  - include: project.yaml", 3, "includes itself"), ("- a\n- b", 1, "Keys with values"),
        ("title: T\nchapters:\n  - include: ../other.yaml", 3, "outside"),
        ("title: 'open", 1, "not valid YAML"),
        ("title: T\nchapters:\n  - include: none.yaml", 3, "no file"),
        ("title: T\nvariants: {../x: {}}", 2, "file's name"),
        ("title: Poz. #3 is it", 1, "comment"), ("title:", 1, "missing"),
        ("title: {hr: Vijak, matica, en: Bolt}", 1, "quotes"),
    ],
)  # fmt: skip
def test_a_fault_is_located_and_explained(write_project, manifest, line, told):
    with pytest.raises(InputError, match=told) as refusal:
        load_project(write_project(manifest))
    assert refusal.value.where.line == line
    assert refusal.value.remedy
