"""The composed document for Word. Pandoc makes real headings, captions, tables and equations of the HTML."""

import html as html_text
import io
import os
import re
import subprocess
import tempfile
import zipfile
from pathlib import Path

from latex2mathml.converter import convert

from shigen.core.errors import ShigenError
from shigen.report.catalogue import Catalogue

_EPOCH = "946684800"
_FOR_PAGES_ONLY = re.compile(
    r'(?s)<style>.*?</style>|<nav>.*?</nav>|<div class="running-\w+">.*?</div>|<title>.*?</title>'
)
_EQUATION = re.compile(r'(?s)<div class="equation" id="([^"]*)"><span>(.*?)</span><img [^>]*?alt="([^"]*)"[^>]*></div>')
_SIZE = re.compile(r'style="width: ([\d.]+mm); height: ([\d.]+mm)"')
_TABLE = re.compile(r"(?s)(<table[^>]*>(?:<caption>.*?</caption>)?)(<thead>.*?</table>)")
_PAGE = (
    '<w:sectPr><w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1361" w:right="1247" w:bottom="1247" w:left="1247" '
    'w:header="708" w:footer="708" w:gutter="0"/></w:sectPr>'
)
_RULES = '<w:tblBorders><w:top w:val="single" w:sz="8"/><w:bottom w:val="single" w:sz="8"/></w:tblBorders>'
_HEADING = '<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:eastAsia="MS Gothic"/><w:b/><w:color w:val="00533E"/>'
# The type of each style, in place of Pandoc's own. Sizes are half points.
_TYPE = {
    "Title": f'{_HEADING}<w:sz w:val="36"/>',
    "Heading1": f'{_HEADING}<w:sz w:val="26"/>',
    "Heading2": f'{_HEADING}<w:sz w:val="22"/>',
    "Heading3": f'{_HEADING}<w:sz w:val="21"/>',
    "Caption": '<w:sz w:val="19"/>',
    "Compact": '<w:sz w:val="16"/>',
}


def write_word(html: str, words: Catalogue, target: Path) -> None:
    title = re.search(r"(?s)<h1>(.*?)</h1>", html)
    html = _FOR_PAGES_ONLY.sub("", html.replace(title[0], "", 1) if title else html)
    html = re.sub(r'<meta name="author"[^>]*>', "", html)
    html = html.replace("<body>", f"<body><p><b>{html_text.escape(words('page.outside_audit'))}</b></p>", 1)
    html = _TABLE.sub(_with_columns, _SIZE.sub(r'width="\1" height="\2"', _EQUATION.sub(_as_math, html)))
    # The title is no heading in Word, so the sections are of the first level.
    html = re.sub(r"(</?h)([2-6])\b", lambda tag: f"{tag[1]}{int(tag[2]) - 1}", html)
    name = html_text.unescape(re.sub(r"<[^>]*>", "", title[1])) if title else ""
    with tempfile.TemporaryDirectory() as folder:
        styles = Path(folder, "styles.docx")
        styles.write_bytes(_restyled(_pandoc("--print-default-data-file", "reference.docx")))
        # In its sandbox, Pandoc reads no file or address that the document names.
        options = ["--sandbox", "--from=html", "--to=docx", f"--reference-doc={styles}", f"--metadata=title:{name}"]
        target.write_bytes(_pandoc(*options, "--output=-", given=html.encode()))


def _as_math(equation: re.Match[str]) -> str:
    anchor, label, latex = equation.groups()
    math = convert(rf"{html_text.unescape(latex)} \qquad \text{{{label}}}", display="block")
    return f'<div id="{anchor}"><p>{math}</p></div>'


def _with_columns(table: re.Match[str]) -> str:
    """Pandoc takes widths from columns alone, and alignment from each cell."""
    head, body = table[1], re.sub(r"\n(?=[^<]*</t[dh]>)", "<br>", table[2])
    widths = re.findall(r'<th\b[^>]*style="width: ([\d.]+)%"', table[2])
    columns = "".join(f'<col style="width: {width}%">' for width in widths)
    cells = re.sub(
        r'<(t[dh])\b((?: class="(?!text(?! block-start))[^"]*")?)( style="[^"]*")?>', r'<\1 align="right">', body
    )
    return f"{head}<colgroup>{columns}</colgroup>{cells}" if widths else table[0]


def _restyled(reference: bytes) -> bytes:
    """A4, ruled tables, and the report's type."""
    made = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(reference)) as old, zipfile.ZipFile(made, "w") as new:
        for part in old.infolist():
            content = old.read(part)
            if part.filename == "word/document.xml":
                content = re.sub(r"(?s)<w:sectPr\b(?:[^>]*/>|.*?</w:sectPr>)", _PAGE, content.decode()).encode()
            elif part.filename == "word/styles.xml":
                content = _styles(content.decode()).encode()
            new.writestr(part, content)
    return made.getvalue()


def _styles(xml: str) -> str:
    def restyle(style: re.Match[str]) -> str:
        if style[1] == "Table":
            return style[0].replace("<w:tblCellMar>", f"{_RULES}<w:tblCellMar>", 1).replace('w:w="108"', 'w:w="40"')
        if style[1] == "TableCaption":
            return re.sub(r"<w:keepNext ?/>", '<w:keepNext/><w:spacing w:before="280" w:after="80"/>', style[0])
        if style[1] not in _TYPE:
            return style[0]
        bare = re.sub(r"(?s)<w:rPr>.*?</w:rPr>", "", style[0])
        return bare.replace("</w:style>", f"<w:rPr>{_TYPE[style[1]]}</w:rPr></w:style>")

    body = '<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:eastAsia="MS Mincho"/><w:sz w:val="21"/>'
    xml = re.sub(r"(?s)(<w:rPrDefault>\s*<w:rPr>).*?(<w:lang\b|</w:rPr>)", rf"\1{body}\2", xml, count=1)
    return re.sub(r'(?s)<w:style\b[^>]*w:styleId="(\w+)".*?</w:style>', restyle, xml)


def _pandoc(*options: str, given: bytes = b"") -> bytes:
    import pypandoc

    # The one in the package, whose version the record holds, and not a newer one on the PATH.
    program = Path(pypandoc.__file__).parent / "files/pandoc"
    environment = os.environ | {"SOURCE_DATE_EPOCH": _EPOCH}
    done = subprocess.run([program, *options], input=given, capture_output=True, env=environment)
    if done.returncode:
        raise ShigenError(f"the Word document could not be made: {done.stderr.decode(errors='replace').strip()}")
    return done.stdout
