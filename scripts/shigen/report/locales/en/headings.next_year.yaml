forecasts: Retrospective forecasts
earlier: Comparison with earlier assessments
by_assessment: Estimates by assessment year
last_projection: The last projection and this estimate
past_advice: Past advice and the catch
changes: What moved the result
