# Times frasyr on jack mackerel, and prints a line "name seconds" for each piece of work.
# Usage: Rscript frasyr.R RESULTS_OF_JACK_MACKEREL [vpa | msy]: the VPA alone, or the MSY too
suppressWarnings(suppressMessages(library(frasyr)))
arguments <- commandArgs(trailingOnly = TRUE)

result <- function(name) read.csv(file.path(arguments[1], name), check.names = FALSE)
by_age <- function(name, scale = 1) {
  table <- result(name)
  values <- as.data.frame(t(table[, -1]) * scale)
  dimnames(values) <- list(0:3, paste0("X", table$year))
  values
}
timed <- function(name, work) {
  started <- proc.time()[["elapsed"]]
  capture.output(suppressWarnings(suppressMessages(value <- work)))
  cat(name, proc.time()[["elapsed"]] - started, "\n")
  invisible(value)
}

# frasyr has no catchability blocks, so each block is an index that shares its sigma with the other.
catch <- by_age("catch/catch_at_age.csv", 1e-6)
fits <- result("vpa/index_fits.csv")
series <- unique(fits[c("index", "block")])
index <- as.data.frame(matrix(NA_real_, nrow(series), ncol(catch), dimnames = list(NULL, colnames(catch))))
for (row in seq_len(nrow(series))) {
  own <- fits[fits$index == series$index[row] & fits$block == series$block[row], ]
  index[row, paste0("X", own$year)] <- own$observed
}
age <- as.numeric(sub(".*age(\\d).*", "\\1", series$index))
data <- data.handler(
  catch, by_age("biology/weight.csv", 1e6), by_age("biology/maturity.csv"), index,
  M = by_age("biology/natural_mortality.csv")
)
tuned_vpa <- function() vpa(
  data, Pope = FALSE, alpha = 0.3, tune = TRUE, term.F = "all", est.method = "ml", tf.year = 2016:2018,
  fc.year = 2017:2019, hessian = FALSE,
  abund = ifelse(age == 0, "N", "B"), min.age = age, max.age = age,
  sigma.constraint = match(series$index, unique(series$index))
)
# An untuned fit first, so that the time holds none of R's loading.
invisible(capture.output(suppressMessages(vpa(data, Pope = FALSE, tf.year = 2016:2018, fc.year = 2017:2019))))
fit <- timed("vpa", tuned_vpa())
if ("vpa" %in% arguments) quit()
cat("largest_f_difference", max(abs(fit$faa - by_age("vpa/f_at_age.csv"))), "\n")

pairs <- get.SRdata(fit, years = 1973:2017)
choices <- expand.grid(curve = c("HS", "BH", "RI"), loss = c("L1", "L2"), ar = 0:1, stringsAsFactors = FALSE)
timed("curves", for (row in seq_len(nrow(choices))) {
  fit.SR(pairs, SR = choices$curve[row], method = choices$loss[row], AR = choices$ar[row])
})

invisible(capture.output(curve <- suppressMessages(fit.SR(pairs, SR = "HS", method = "L1", AR = 0))))
future <- function(simulations, years, ...) {
  make_future_data(
    fit, nsim = simulations, nyear = years, future_initial_year_name = 2019, start_F_year_name = 2020,
    start_biopar_year_name = 2020, start_random_rec_year_name = 2020, start_ABC_year_name = 2021,
    waa_year = 2017:2019, waa_catch_year = 2017:2019, maa_year = 2017:2019, M_year = 2017:2019,
    currentF = fit$Fc.at.age, futureF = c(0.11, 1.10, 0.82, 0.24), res_SR = curve, silent = TRUE, ...
  )
}
timed("projection", future_vpa(future(10000, 32, HCR_beta = 0.9, HCR_Blimit = 107000, HCR_Bban = 16000)$data))
if ("msy" %in% arguments) timed("msy", est_MSYRP(future(1000, 60), calc_yieldcurve = FALSE))
