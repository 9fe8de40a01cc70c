"""Join the laid-out parts into one PDF, and put the figures in.

WeasyPrint takes half a second to draw an SVG figure. So it lays out a tiny stand-in picture for each,
and matplotlib's own PDF page then takes that picture's place, as vector art with searchable text.
"""

import io
import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import ExitStack
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any

from pikepdf import Array, Dictionary, Name, ObjectStreamMode, Pdf, StreamDecodeLevel

from shigen.report.kept_pages import Pages
from shigen.report.layout import STAND_IN_HEIGHT


def join(parts: Sequence[Pages], feet: Pages | None, figures: Sequence[tuple[Path, int]], target: Path) -> None:
    """The first part gives the metadata and the attachments, and its fonts hold the others' glyphs too.

    `feet` holds the page numbers of the others.
    """
    with ExitStack() as stack:
        pdf, *others = sources = [stack.enter_context(Pdf.open(io.BytesIO(own.pdf))) for own in parts]
        for other, part in zip(others, parts[1:], strict=True):
            start = len(pdf.pages)
            for page in other.pages:
                pdf.pages.append(page)
            _add_tags(pdf, other, start)
            _add_bookmarks(pdf, other)
            _share_fonts(pdf, pdf.pages[start].Resources, part.glyphs.keys() & parts[0].glyphs.keys())
        if feet:
            _join_anchors(sources, parts)
            numbers = stack.enter_context(Pdf.open(io.BytesIO(feet.pdf)))
            _add_page_numbers(pdf, numbers, parts[0].length, feet.glyphs.keys() & parts[0].glyphs.keys())
        opened = cache(lambda path: stack.enter_context(Pdf.open(path)))
        for stand_in in list(_stand_ins(pdf, len(figures))):
            path, number = figures[int(stand_in.Width) - 1]
            _place_figure(pdf, stand_in, opened(path).pages[number])
        pdf.save(
            target,
            object_stream_mode=ObjectStreamMode.generate,
            stream_decode_level=StreamDecodeLevel.none,
            fix_metadata_version=False,
            deterministic_id=True,
        )


def _share_fonts(pdf: Any, resources: Any, names: Collection[str]) -> None:
    for name in names:
        resources.Font[f"/{name}"] = pdf.pages[0].Resources.Font[f"/{name}"]


def _add_page_numbers(pdf: Any, numbers: Any, start: int, shared_fonts: Collection[str]) -> None:
    """In the pages' own content: as an overlay, the text would be extracted in another order."""
    resources = pdf.copy_foreign(numbers.pages[0].Resources)
    _share_fonts(pdf, resources, shared_fonts)
    for page, foot in zip(pdf.pages[start:], numbers.pages[start : len(pdf.pages)], strict=True):
        # The page's own tags have taken those identifiers, and a number is no part of what is read aloud.
        content = re.sub(rb"/Span\s*<</MCID \d+>>\s*BDC", b"/Artifact BMC", foot.Contents.read_bytes())
        for kind in ("/Font", "/ExtGState"):
            for name, own in sorted(resources[kind].items()):
                page.Resources[kind][f"{name}-foot"] = own
                content = content.replace(f"{name} ".encode(), f"{name}-foot ".encode())
        page.contents_add(b"q\n", prepend=True)
        page.contents_add(b"\nQ\n" + content)


def _add_tags(pdf: Any, other: Any, start: int) -> None:
    """Pages and links find their tags by their place in a list, which now follows on from the earlier parts'."""
    root, added = pdf.Root.StructTreeRoot, pdf.copy_foreign(other.Root.StructTreeRoot)
    document, listed = root.K[0], root.ParentTree.Nums
    for element in added.K[0].K:
        element.P = document
        document.K.append(element)
    offset = len(listed) // 2
    for at, entry in enumerate(added.ParentTree.Nums):
        listed.append(entry if at % 2 else entry + offset)
    for page in pdf.pages[start:]:
        page.obj.StructParents += offset
        for link in page.obj.get("/Annots", ()):
            if "/StructParent" in link:
                link.StructParent += offset


def _add_bookmarks(pdf: Any, other: Any) -> None:
    if "/Outlines" not in other.Root:
        return
    added = pdf.copy_foreign(other.Root.Outlines)
    if "/Outlines" not in pdf.Root:
        pdf.Root.Outlines = added
        return
    root, entry = pdf.Root.Outlines, added.First
    root.Last.Next, entry.Prev = entry, root.Last
    root.Last, root.Count = added.Last, root.Count + added.Count
    while entry is not None:
        entry.Parent = root
        entry = entry.get("/Next")


def _join_anchors(sources: Sequence[Any], parts: Sequence[Pages]) -> None:
    pdf, found, before = sources[0], dict[bytes, Any](), 0
    for source, part in zip(sources, parts, strict=True):
        listed = list(source.Root.Names.Dests.Names) if part.anchors else []
        for name, (_, *view) in zip(listed[::2], listed[1::2], strict=True):
            if page := part.anchors.get(str(name)):
                found.setdefault(bytes(name), (name, Array([pdf.pages[before + page - 1].obj, *view])))
        before += part.length
    pdf.Root.Names = pdf.Root.get("/Names", Dictionary())
    pdf.Root.Names.Dests = Dictionary(Names=[own for name in sorted(found) for own in found[name]])


def _stand_ins(pdf: Any, count: int) -> Iterator[Any]:
    waiting, seen = [page.obj for page in pdf.pages], set()
    while waiting:
        own = waiting.pop()
        if own.objgen in seen:
            continue
        seen.add(own.objgen)
        if "/Resources" in own:
            waiting += [drawn for _, drawn in sorted(own.Resources.get("/XObject", {}).items())]
        elif own.get("/Height") == STAND_IN_HEIGHT and own.ColorSpace == Name.DeviceGray and own.Width <= count:
            yield own


def _place_figure(pdf: Any, stand_in: Any, page: Any) -> None:
    _, _, width, height = map(float, page.mediabox)
    for key in stand_in.keys() - {"/Length"}:
        del stand_in[key]
    stand_in.write(page.Contents.read_bytes())
    stand_in.Type, stand_in.Subtype, stand_in.BBox = Name.XObject, Name.Form, [0, 0, width, height]
    # A picture is drawn into the unit square.
    stand_in.Matrix = [Decimal(f"{own:.9f}") for own in (1 / width, 0, 0, 1 / height, 0, 0)]
    stand_in.Resources = pdf.copy_foreign(page.Resources)
