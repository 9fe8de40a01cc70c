# shigen: from catch data to a stock assessment report. Run `snakemake --cores 8`.


from snakemake.utils import min_version

min_version("9.27")


include: "workflow/rules/common.smk"
include: "workflow/rules/inputs.smk"
include: "workflow/rules/fits.smk"
include: "workflow/rules/vpa.smk"
include: "workflow/rules/state_space.smk"
include: "workflow/rules/given.smk"
include: "workflow/rules/one_age.smk"
include: "workflow/rules/production.smk"
include: "workflow/rules/tuna.smk"
include: "workflow/rules/recruitment.smk"
include: "workflow/rules/reference_points.smk"
include: "workflow/rules/projection.smk"
include: "workflow/rules/next_year.smk"
include: "workflow/rules/advice.smk"
include: "workflow/rules/opinions.smk"
include: "workflow/rules/report.smk"
include: "workflow/rules/evaluation.smk"


rule all:
    default_target: True
    input:
        DOCUMENTS,


session = Session(workflow, config)


onstart:
    session.start()


onsuccess:
    session.report_success()


onerror:
    session.report_failure()
