#!/bin/sh
# WeasyPrint needs Pango. Install it where that needs no password, and otherwise say how.
python=$1
# Without HarfBuzz's subsetter WeasyPrint falls back to a slower one, which writes other bytes.
ready() {
    "$python" -c 'from weasyprint.text.ffi import harfbuzz_subset; assert harfbuzz_subset' >/dev/null 2>&1
}
ready && exit 0

if command -v apt-get >/dev/null; then
    install="apt-get update -qq && apt-get install -y -qq libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
elif command -v dnf >/dev/null; then
    install="dnf install -y pango"
elif command -v pacman >/dev/null; then
    install="pacman -S --noconfirm pango"
elif command -v brew >/dev/null; then
    brew install pango && ready && exit 0
fi

if [ -n "$install" ] && [ "$(id -u)" = 0 ]; then
    sh -c "$install"
elif [ -n "$install" ] && sudo -n true 2>/dev/null; then
    sudo -n sh -c "$install"
fi
"$python" -c 'import weasyprint' >/dev/null 2>&1 && exit 0

echo "The PDF needs the Pango library, which is missing. Install it, then run make again:" >&2
if [ -n "$install" ]; then
    echo "    sudo sh -c '$install'" >&2
else
    echo "    brew install pango    (or use the conda route: conda env create -f environment.yml)" >&2
fi
exit 1
