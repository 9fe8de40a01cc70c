from pathlib import Path

# Of frasyr 2.2.0.3.
DATA_HANDLER = "caa waa maa index M maa.tune waa.catch catch.prop release.dat"
VPA = """dat sel.f tf.year rec.new rec rec.year rps.year fc.year last.year last.catch.zero faa0 naa0 f.new Pope p.pope
tune abund min.age max.age link base af p.m omega index.w use.index scale hessian alpha maxit d min.caa plot plot.year
term.F plus.group stat.tf add.p.est add.p.ini sel.update sel.def max.dd ti.scale tf.mat eq.tf.mean no.est est.method
b.est est.constraint q.const b.const q.fix b.fix sigma.const fixed.index.var max.iter optimizer Lower Upper p.fix lambda
beta penalty ssb.def ssb.lag TMB sel.rank p.init sigma.constraint eta eta.age tmb.file remove.abund madara p_by_age
penalty_age no_eta_age sdreport use.equ ave_S"""


def test_the_manual_accounts_for_every_argument():
    sections = (Path(__file__).parents[2] / "docs/frasyr.md").read_text(encoding="utf-8").split("\n## ")
    for section, arguments in zip(sections[1:3], (DATA_HANDLER, VPA), strict=True):
        listed = " ".join(line.split("|")[1] for line in section.splitlines() if line.startswith("|"))
        assert [name for name in arguments.split() if f"`{name}`" not in listed and f"`{name} =" not in listed] == []
