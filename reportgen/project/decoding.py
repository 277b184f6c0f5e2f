"""Turns a user's file into text, whichever editor or spreadsheet saved it."""

import codecs
import re
import unicodedata

from reportgen.errors import InputError, Location

# UTF-32 comes first because its little-endian mark starts with that of UTF-16.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
# Read as Windows-1250, the UTF-8 bytes of these letters make pairs that no word has.
_UTF8_LETTERS = re.compile(b"|".join(letter.encode() for letter in "čćđšžČĆĐŠŽØ×°²µ"))
_CONTROL_CHARACTERS = re.compile(r"[\x00-\x08\x0e-\x1f\x7f]")
_END_OF_FILE_MARK = "\x1a"
_REMEDY = "Save it as text in UTF-8."


def decode(data: bytes, file: str) -> str:
    """Text in NFC with \\n for every line end, from UTF-8, UTF-16 or Windows-1250."""
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = _unify_line_ends(data[: error.start].decode(encoding)).count("\n") + 1
        raise InputError("This is not a text file, or it mixes two encodings.", _REMEDY, Location(file, line)) from None
    if encoding == "cp1250":
        # Windows-1250 has no Ø, but a western Windows saves one under the code of Ř.
        text = re.sub(r"\b[Řř](?= ?[0-9])", "Ø", text)
    text = _unify_line_ends(text.replace("\ufeff", "").rstrip(_END_OF_FILE_MARK))
    if control := _CONTROL_CHARACTERS.search(text):
        raise InputError(
            f"This is not a text file: it holds the control character U+{ord(control[0]):04X}.",
            _REMEDY,
            Location(file, text.count("\n", 0, control.start()) + 1),
        )
    return unicodedata.normalize("NFC", text)


def _encoding(data: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    # In UTF-16, every other byte of Latin text is zero.
    even_zeros, odd_zeros = data[::2].count(0), data[1::2].count(0)
    if abs(odd_zeros - even_zeros) > len(data) / 4:
        return "utf-16-le" if odd_zeros > even_zeros else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return "utf-8" if _UTF8_LETTERS.search(data) else "cp1250"
    return "utf-8"


def _unify_line_ends(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")
