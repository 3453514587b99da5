# SPDX-License-Identifier: GPL-3.0-or-later
"""Find the dictionary keys and the choices that C++ sources read."""

import re

# Ours are found by their declarations, so a new one needs no entry here.
TAKES_KEYS = r"\([^(){};:]*const (?:word& key|wordList& (?:keys|known))\b"
FUNCTION = re.compile(r"(\w+)" + TAKES_KEYS)
LAMBDA = re.compile(r"(\w+) = \[[^]]*\]" + TAKES_KEYS)

# It only logs what has become of an entry.
NOT_READERS = {"map"}
OPENFOAMS_READERS = {
    "findDict", "findEntry", "found", "get", "getCheck", "getOrDefault",
    "getProperty", "isDict", "lookup", "lookupOrDefault", "optionalSubDict",
    "readEntry", "readIfPresent", "subDict", "subOrEmptyDict"}

# A whole word in quotes, and not a piece that is joined to another
WORD = r'(?<!\+ )"([A-Za-z]\w*)"(?!\s*\+)'
CALL = re.compile(r"\b(\w+)(?:<[\w:<>, ]+>)?\s*\(")
LIST_OF_WORDS = re.compile(
    r"(?:\bwordList(?: \w+)?(?: =)?|const char\* \w+ :|return)\s*"
    r'\{(\s*"[^{}]*)\}')


def without_prose(source):
    """Drop the comments, and empty the strings that are not one word."""
    def kept(match):
        if match[0].startswith("/"):
            return ""
        return match[0] if re.fullmatch(r'"\w+"', match[0]) else '""'

    return re.sub(
        r"""//[^\n]*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\]|\\.)'""", kept, source)


def arguments(code, start):
    """From just after an opening bracket to the one that closes it."""
    depth = 1
    for bracket in re.compile(r"[()]").finditer(code, start):
        depth += 1 if bracket[0] == "(" else -1
        if depth == 0:
            return code[start:bracket.start()]
    raise ValueError(f"No bracket closes {code[start:start + 40]!r}")


def keys_in(code, readers):
    readers = readers | set(LAMBDA.findall(code))
    pieces = LIST_OF_WORDS.findall(code) + [
        arguments(code, call.end()) for call in CALL.finditer(code)
        if call[1] in readers]
    return {key for piece in pieces for key in re.findall(WORD, piece)}


def keys_by_source(sources):
    """sources maps a name to its text."""
    codes = {name: without_prose(text) for name, text in sources.items()}
    ours = {name for code in codes.values() for name in FUNCTION.findall(code)}
    readers = OPENFOAMS_READERS | ours - NOT_READERS
    return {name: keys_in(code, readers) for name, code in codes.items()}
