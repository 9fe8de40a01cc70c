title: "{{ stock_name }}: stock assessment{% if cover.get('assessment_year') %}, fiscal year {{ cover.assessment_year }}{% endif %}"
figure: "Fig. {{ number }}"
table: "Table {{ number }}"
supplementary_figure: "Supplementary Fig. {{ number }}"
supplementary_table: "Supplementary Table {{ number }}"
appendix: "Appendix {{ number }}"
range: "{{ first }}{% if count > 1 %}{{ ' and ' if count == 2 else ' to ' }}{{ last }}{% endif %}"
chart_of: "{{ y }} against {{ x }}"
alt_text: "Chart of {{ axes | join('; ') }}. {{ caption }}"

summary: Summary
contents: Contents
warnings: Warnings that bear on this assessment
remarks: Remarks on the data and the fit
data: Data sets
ecology: Ecology
biology: Growth and maturity in the assessment
fishery: Fishery
fishery_overview: Overview
catch: Catch
effort: Effort
status: Stock status
method: Method
indices: Trends in the abundance indices
biomass_and_f: Trends in biomass and fishing pressure
hatchery: Hatchery releases
per_recruit: Yield and spawning biomass per recruit, and current fishing pressure
stock_recruit: Stock and recruitment
msy: Levels at maximum sustainable yield
level_and_trend: Level, trend and fishing pressure
index_level: Level of the stock
abc: Acceptable biological catch
conclusion: Summary of the assessment
comments: Other comments
references: References

flow: Flow of the assessment
methods: Methods, diagnostics and results at age
catch_at_age: Catch at age from samples
sum_of_products: Catch at age against the landings
vpa: Virtual population analysis
checklist: Checklist of diagnostics
index_fits: Fit to the indices
retrospective: Retrospective analysis
sensitivity: Sensitivity
uncertainty: Uncertainty of the fit
hatchery_recruits: Wild and hatchery recruits
per_recruit_methods: Yield and spawning biomass per recruit
at_age: Biology and results at age
cpue: CPUE standardisation
reference_points: Reference points
levels: Target and limit reference points, and fishing ban level
candidates: Candidate stock-recruit curves
projections: Projections
harvest_rule: The harvest control rule
scenario: "Projections: {{ scenario_name(scenario) }}"
performance: Performance of the rules
review: Review of the reference points
projection_methods: Projection methods and settings
summary_tables: Summary tables
index_rule: The rule for stocks with an index
provenance: Provenance

workbook:
  contents: Contents
  panel: Panel
  series: Series
  x_axis: Horizontal axis
  x: x
  y_axis: Vertical axis
  y: y
  y_upper: Upper y of a range
  point_label: Label
