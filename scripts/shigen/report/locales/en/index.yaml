# reports/index.html
title: Stock assessments
count: "{{ current }} of {{ count }} were current when the last run ended. shigen verify checks them now."
kobe: Each point is a stock in its last year, against its own reference points. An open point is out of date. A stock without a population model has none.
across: Stock size over its target
current: Current
out_of_date: Out of date. These are the last finished results.
not_built: Not built
warnings: "{{ count }} warning{{ 's' if count > 1 }}"
