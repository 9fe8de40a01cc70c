"""The report's equations, typeset as SVG since WeasyPrint lays out no MathML."""

import base64
import re
from functools import cache
from pathlib import Path
from typing import Any

from markupsafe import Markup

from shigen.provenance.digests import file_digest, version_of
from shigen.report.kept import Kept

EQUATIONS = {
    "pope_numbers": r"N_{a,y} = N_{a+1,y+1}\, e^{M_{a,y}} + C_{a,y}\, e^{p M_{a,y}}",
    "pope_f": r"F_{a,y} = -\ln\left(1 - \frac{C_{a,y}\, e^{p M_{a,y}}}{N_{a,y}}\right)",
    "pope_terminal": r"N_{a,T} = \frac{C_{a,T}\, e^{p M_{a,T}}}{1 - e^{-F_{a,T}}}",
    "pope_plus": r"N_{A-1,y} = \frac{\alpha\, C_{A-1,y}}{\alpha\, C_{A-1,y} + C_{A,y}}\, N_{A,y+1}\, e^{M_{A-1,y}}"
    r" + C_{A-1,y}\, e^{p M_{A-1,y}}",
    "baranov": r"C_{a,y} = N_{a,y}\, \frac{F_{a,y}}{Z_{a,y}} \left(1 - e^{-Z_{a,y}}\right)",
    "survival": r"N_{a+1,y+1} = N_{a,y}\, e^{-Z_{a,y}}",
    "plus_group": r"N_{A,y+1} = N_{A-1,y}\, e^{-Z_{A-1,y}} + N_{A,y}\, e^{-Z_{A,y}}",
    "f_ratio": r"F_{A,y} = \alpha\, F_{A-1,y}",
    "index": r"\ln I_{k,y} = \ln q_k + b_k \ln X_{k,y} + \epsilon_{k,y}",
    "least_squares": r"J = \sum_k w_k \sum_y \epsilon_{k,y}^2",
    "likelihood": r"J = \sum_k w_k \sum_y"
    r" \left(\frac{1}{2}\ln\left(2\pi\sigma_k^2\right) + \frac{\epsilon_{k,y}^2}{2\sigma_k^2}\right)",
    "ridge": r"(1 - \lambda)\, J + \lambda \sum_a \eta_a\, F_{a,T}^2",
    "state_walk": r"\ln N_{r,y} = \ln N_{r,y-1} + \epsilon^{R}_{y}",
    "state_curve": r"\ln N_{r,y} = \ln f(S_{y-r}) + \epsilon^{R}_{y}",
    "state_survival": r"\ln N_{a+1,y+1} = \ln N_{a,y} - Z_{a,y} + \epsilon^{N}_{a,y}",
    "state_plus": r"\ln N_{A,y+1} = \ln\left(N_{A-1,y}\, e^{-Z_{A-1,y}} + N_{A,y}\, e^{-Z_{A,y}}\right)"
    r" + \epsilon^{N}_{A,y}",
    "state_f": r"\ln F_{i,y+1} = \ln F_{i,y} + \epsilon^{F}_{i,y},"
    r" \qquad \mathrm{cor}(\epsilon^{F}_{i,y},\, \epsilon^{F}_{j,y}) = \rho^{|i-j|}",
    "state_catch": r"\ln C_{a,y} = \ln\left(N_{a,y}\, \frac{F_{a,y}}{Z_{a,y}} \left(1 - e^{-Z_{a,y}}\right)\right)"
    r" + \epsilon^{C}_{a,y}",
    "state_index": r"\ln I_{k,y} = \ln q_k + b_k \ln X_{k,y} + \epsilon^{I}_{k,y}",
    "ridge_mean_f": r"(1 - \lambda)\, J + \lambda \sum_a \eta_a \left(F_{a,T} - F_{a,\mathrm{mean}}\right)^2",
    "ridge_mean_selectivity": r"(1 - \lambda)\, J"
    r" + \lambda \sum_a \eta_a \left(s_{a,T} - s_{a,\mathrm{mean}}\right)^2",
    "hatchery_recruits": r"H_y = c_y\, R_y, \qquad R^{\mathrm{wild}}_y = R_y - H_y",
    "survivorship": r"l_{a+1} = l_a\, e^{-F_a - M_a}",
    "per_recruit": r"\mathrm{YPR} = \sum_a l_a\, u_a\, W^{\mathrm{C}}_a,"
    r" \qquad \mathrm{SPR} = \sum_a l_a\, v_a\, m_a\, W_a",
    "mohns_rho": r"\rho = \frac{1}{n} \sum_{i=1}^{n} \frac{X_{T-i}^{(i)} - X_{T-i}}{X_{T-i}}",
    "hockey_stick": r"f(S) = a\, \min(S,\, b)",
    "beverton_holt": r"f(S) = \frac{a\, S}{1 + b\, S}",
    "ricker": r"f(S) = a\, S\, e^{-b S}",
    "shepherd": r"f(S) = \frac{a\, S}{1 + (b\, S)^{\gamma}}",
    "cushing": r"f(S) = a\, S^{b}",
    "smooth_hockey_stick": r"f(S) = \frac{a}{2} \left(S + \sqrt{b^2 + \gamma^2/4}"
    r" - \sqrt{(S - b)^2 + \gamma^2/4}\right)",
    "biomass_rule": r"F_{a,y} = \beta\, \gamma(B_y)\, F_{\mathrm{msy},a}",
    "biomass_ramp": r"\gamma(B) = \min\left(1,\, \max\left(0,\,"
    r" \frac{B - B_{\mathrm{ban}}}{B_{\mathrm{limit}} - B_{\mathrm{ban}}}\right)\right)",
    "recruitment": r"R_y = f(S_{y-r})\, \exp\left(\epsilon_y - \frac{\sigma^2}{2(1 - \rho^2)}\right)",
    "independent_recruitment": r"R_y = f(S_{y-r})\, \exp\left(\epsilon_y - \frac{\sigma^2}{2}\right),"
    r" \qquad \epsilon_y \sim \mathrm{N}(0,\, \sigma^2)",
    "pope_catch": r"C_{a,y} = N_{a,y}\, e^{-p M_{a,y}} \left(1 - e^{-F_{a,y}}\right)",
    "errors": r"\epsilon_y = \rho\, \epsilon_{y-1} + \xi_y, \qquad \xi_y \sim \mathrm{N}(0,\, \sigma^2)",
    "harvest_rule": r"F_{a,y} = \beta\, \gamma(S_y)\, F_{\mathrm{msy},a}",
    "ramp": r"\gamma(S) = \min\left(1,\, \max\left(0,\,"
    r" \frac{S - S_{\mathrm{ban}}}{S_{\mathrm{limit}} - S_{\mathrm{ban}}}\right)\right)",
    "production_biomass": r"\ln B_{y+1} = \ln B_y + \frac{r}{n - 1} \left(1 - \left(\frac{B_y}{K}\right)^{n-1}\right)"
    r" - F_y - \frac{\sigma_B^2}{2} + \epsilon_{B,y}",
    "production_f": r"\ln F_{y+1} = \ln F_y + \epsilon_{F,y}",
    "production_catch": r"\ln C_y = \ln F_y + \ln B_y + \epsilon_{C,y}",
    "production_index": r"\ln I_{k,y} = \ln q_k + \ln B_y + \epsilon_{I,k,y}",
    "production_peak": r"B_{\mathrm{msy}} = K\, n^{1/(1-n)}, \qquad F_{\mathrm{msy}} = \frac{r}{n},"
    r" \qquad m = F_{\mathrm{msy}}\, B_{\mathrm{msy}}",
    "production_rule": r"F_y = \beta\, \gamma(B_y)\, F_{\mathrm{msy}}",
    "index_level": r"D = \Phi\left(\frac{I_T - \mu}{s}\right)",
    "index_abc": r"\mathrm{ABC} = \beta\, C_{\mathrm{mean}}\, \exp\left(k\, (D - B_{\mathrm{T}})\right)",
    "index_k": r"k = \delta_1 + \delta_2 \left(1 + \mathrm{AAV}^2\right)^{\delta_3}"
    r"\, \frac{\max(B_{\mathrm{L}} - D,\, 0)}{D - B_{\mathrm{B}}}",
}
_SIZE_PT = 10.5
_TYPESETTERS = ("ziamath", "ziafont", "latex2mathml")


@cache
def picture(latex: str) -> Markup:
    """Its alt text is its LaTeX."""
    if (svg := _kept().read(latex)) is None:
        _kept().write(latex, svg := _typeset(latex).encode())
    width = re.search(r'width="([\d.]+)', svg.decode())
    assert width is not None
    source = base64.b64encode(svg).decode()
    return Markup('<img src="data:image/svg+xml;base64,{}" alt="{}" style="width: {}pt">').format(
        source, latex, width[1]
    )


@cache
def _kept() -> Kept:
    """Typesetting takes longer than all the text and tables do, and every stock and language has the same equations."""
    return Kept.for_every_project("equations", [file_digest(Path(__file__)), *map(version_of, _TYPESETTERS)])


def _typeset(latex: str) -> str:
    return str(_load_ziamath().Latex(latex, size=_SIZE_PT).svg())


@cache
def _load_ziamath() -> Any:
    """A row is first measured without its brackets. The rows inside it need not be measured for theirs meanwhile."""
    import ziamath
    from ziamath.nodes.mrow import Mrow

    def height(row: Any, line: Any, measure: Any = Mrow._get_height_nostretch, **given: Any) -> Any:
        return (0, 0) if given.get("nostretch") else measure(row, line, **given)

    ziamath.config.svg2 = False
    Mrow._get_height_nostretch = height  # type: ignore[method-assign, assignment]
    return ziamath
