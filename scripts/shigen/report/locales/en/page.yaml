# The controls of the HTML report, and the line at the head of the Word document.
open: Data and lineage
close: Close
contents: Contents
numbers: Headline numbers
download: Save as CSV
more_rows: The file has every row; only the first are shown.
unrounded: "Unrounded:"
results: Result files
raw_files: Raw files
jobs: Jobs and their settings, the last first
explorer: Explore the projections
explained: Each choice shows a projection that was computed for this report. Lines are means, and bands hold 90% of the simulations.
scenario: Scenario
rule: Rule
spawning_biomass_t: Spawning biomass (t)
biomass_t: Biomass (t)
catch_t: Catch (t)
p_above_target: Above the target (%)
p_above_limit: Above the limit (%)
outside_audit: This copy is for comments and tracked changes. Edits made here are outside the audit trail, and reach the report only through the stock’s own text files.
