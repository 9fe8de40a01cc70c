"""Cut the document where its style starts a new page, into parts that can be laid out alone."""

import re
from html import unescape
from pathlib import Path
from urllib.parse import unquote

_STYLE = Path(__file__).with_name("templates") / "style.css"
_DOCUMENT = re.compile(r"(.*?)<style>(.*?)</style>(\s*</head>\s*)<body>(.*)</body>\s*</html>\s*", re.DOTALL)
_APPENDIX = re.compile(r'<h2 id="[^"]*" class="appendix">')
_FLOATS = re.compile(r'<div class="(?:figures|tables)">')
_OPENING = re.compile(r"<(?!(?:img|br|hr|col|wbr)\b)[a-zA-Z]")
# What a user's template may hold that reaches from one part into another.
_FAR_REACHING = re.compile(
    r"""<(?:style|link|base|!--|a name)|\s(?:href|id|style)=[^"']"""
    r"""|style=(?:"[^"]*|'[^']*)(?:counter|string-set|position|page|bookmark|float)"""
)
_RUNNING = re.compile(r'<div class="running-(title|mark)">([^<]*)</div>')
_PAGE_OF_ENTRY = "target-counter(attr(href), page)"
_LATER_STYLE = (
    "<style>body { string-set: title attr(data-title), mark attr(data-mark) }"
    "@page { @bottom-center { content: none } } @page :first { @top-left { content: string(title) } }</style>"
)
_NUMBERED_AT_ONCE = 50
_NUMBERS_STYLE = (
    "<style>div + div { break-before: page }"
    "@page { @top-left { content: none } @top-right { content: none } @top-left-corner { content: none } }</style>"
)


def cut(html: str) -> tuple[str, list[str]]:
    """The style that the parts share, and the parts. A document with a style of the user's stays whole."""
    found = _DOCUMENT.fullmatch(html)
    if not found or found[2].strip() != _STYLE.read_text(encoding="utf-8").strip():
        return "", [html]
    head, body = found[1] + found[3], found[4]
    starts = [own.start() for own in _APPENDIX.finditer(body)]
    if floats := _FLOATS.search(body, 0, min(starts, default=len(body))):
        starts.insert(0, floats.start())
    main_text, *others = pieces = [body[start:end] for start, end in zip([0, *starts], [*starts, None], strict=True)]
    running = _RUNNING.findall(main_text)
    if (
        not others
        or not main_text.strip()
        or _FAR_REACHING.search(head + body)
        or any(len(_OPENING.findall(own)) != own.count("</") for own in pieces)
        or any("<nav" in own for own in others)
        or len(re.findall("running-(?:title|mark)", body)) != len(dict(running))
    ):
        return "", [html]
    heads = "".join(
        ' data-{}="{}"'.format(name, " ".join(text.split()).replace('"', "&#34;")) for name, text in running
    )
    later = head.replace("</head>", f"{_LATER_STYLE}</head>", 1)
    parts = [f"{head}<body>{main_text}", *(f"{later}<body{heads}>{own}" for own in others)]
    return found[2].replace(_PAGE_OF_ENTRY, '"0"'), parts


def page_numbers(whole: str, least: int) -> str:
    """Pages that hold only their numbers, which the parts after the main text lack. Most reports need the same."""
    count, language = -(-least // _NUMBERED_AT_ONCE) * _NUMBERED_AT_ONCE, re.search("<html[^>]*>", whole)
    return f"{language[0] if language else ''}{_NUMBERS_STYLE}<body>{'<div></div>' * count}"


def links_out_of(part: str, whole: str) -> list[str]:
    """The anchors in other parts to which this one links."""
    links = {unquote(unescape(own)) for _, own in re.findall(r""" href=(["'])#(.*?)\1""", part)}
    return sorted(links & _anchors(whole) - _anchors(part))


def _anchors(html: str) -> set[str]:
    return {unescape(own) for _, own in re.findall(r""" id=(["'])(.*?)\1""", html)}
