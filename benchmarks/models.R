# CPU time of SAM on North Sea cod and of SPiCT on albacore, for benchmarks/models.py. Each is skipped if not installed.
folder <- commandArgs(trailingOnly = TRUE)[1]

report <- function(name, work, repeats) {
  seconds <- replicate(repeats, sum(system.time(work())[c("user.self", "sys.self")]))
  cat("\nseconds", name, median(seconds), "\n")
}
installed <- function(name) suppressWarnings(suppressMessages(require(name, character.only = TRUE, quietly = TRUE)))

if (installed("stockassessment")) {
  table <- function(name) read.ices(file.path(folder, "north_sea_cod", paste0(name, ".dat")))
  data <- setup.sam.data(
    surveys = table("survey"), residual.fleet = table("cn"), prop.mature = table("mo"),
    stock.mean.weight = table("sw"), catch.mean.weight = table("cw"),
    dis.mean.weight = table("cw"), land.mean.weight = table("cw"), land.frac = table("cn") * 0 + 1,
    prop.f = table("pf"), prop.m = table("pm"), natural.mortality = table("nm")
  )
  settings <- defcon(data)
  settings$fbarRange <- c(2, 4)
  fit_cod <- function() sam.fit(data, settings, defpar(data, settings), silent = TRUE)
  fit <- fit_cod()
  report("cod", fit_cod, 5)
  report("peels", function() retro(fit, year = 5, ncores = 1, silent = TRUE), 3)
}

if (installed("spict")) {
  albacore <- read.csv(file.path(folder, "production", "albacore.csv"))
  input <- list(obsC = albacore$catch, timeC = albacore$year, obsI = albacore$index, timeI = albacore$year, dteuler = 1)
  report("albacore", function() fit.spict(input), 5)
}
