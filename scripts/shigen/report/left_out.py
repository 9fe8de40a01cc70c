"""Generated text without its citations of the figures and tables that the author left out."""

import re
from collections.abc import Callable

from markupsafe import Markup

GONE = "\ufdd2"
"""Stands where such a citation would."""
_JOIN = r"(?:[,;] | and |、|と|および)"
_IN_BRACKETS = re.compile(rf"[(（][^()（）]*{GONE}[^()（）]*[)）]")
_ONE_OF_SEVERAL = re.compile(rf"{_JOIN}{GONE}(?={_JOIN}|[)）])|(?<=[(（]){GONE}{_JOIN}")
_ALONE = re.compile(rf"\s*[(（](?:see )?{GONE}[)）]")
_LINK = re.compile(r"<a href.*?</a>")
_SENTENCE_END = re.compile(r"(?<=。)|(?<=\.)(?<!Fig\.)(?<!Figs\.)(?<! al\.)(?<!e\.g\.)(?=\s)")
_BLOCK = re.compile(rf"(<(p|li)\b[^>]*>)((?:(?!</\2>).)*{GONE}.*?)(?=</\2>)", re.DOTALL)


def without_citations(html: str, see: Callable[[list[Markup]], str]) -> Markup:
    """A citation in brackets goes alone. Any other takes its sentence along, whose other links `see` then gives."""
    if GONE not in html:
        return Markup(html)
    html = _ALONE.sub("", _IN_BRACKETS.sub(lambda found: _pruned(found[0]), str(html)))
    kept = []
    for sentence in _SENTENCE_END.split(html):
        if GONE not in sentence:
            kept.append(sentence)
        elif links := _LINK.findall(sentence):
            kept.append(" " * sentence[0].isspace() + str(see(list(map(Markup, links)))))
    return Markup("".join(kept).strip())


def swept(document: str, see: Callable[[list[Markup]], str]) -> str:
    """The same for what a template wrote without `paragraph`."""
    if GONE not in document:
        return document
    return _BLOCK.sub(lambda found: found[1] + str(without_citations(found[3], see)), document).replace(GONE, "")


def _pruned(brackets: str) -> str:
    while (shorter := _ONE_OF_SEVERAL.sub("", brackets, count=1)) != brackets:
        brackets = shorter
    return brackets
