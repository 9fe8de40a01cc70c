"""Where the workflow and the example stocks are: in the checkout, or inside the installed package."""

from shigen.provenance.digests import PACKAGE

IN_CHECKOUT = PACKAGE.parent.name == "scripts"
HOME = PACKAGE.parents[1] if IN_CHECKOUT else PACKAGE / "bundled"
SNAKEFILE = HOME / "Snakefile"
