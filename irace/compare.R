#!/usr/bin/env Rscript
# Sets irace against `packlab tune` on this folder's scenario, and prints the outcome as Markdown.
# Usage: compare.R [EXPERIMENTS [SEEDS]]. The seeds count from 1. PACKLAB names the program, as for target-runner.
# It needs mkfifo, which Windows lacks.
suppressPackageStartupMessages(library(irace))

packlab <- Sys.getenv("PACKLAB", "packlab")
if (file.exists(packlab)) packlab <- normalizePath(packlab)
setwd(dirname(sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE))))
given <- as.integer(commandArgs(trailingOnly = TRUE))
experiments <- if (length(given) >= 1) given[1] else 1000
seeds <- seq_len(if (length(given) >= 2) given[2] else 5)

# One runner answers every call, since starting a process takes far longer than a run.
channel <- tempfile()
stopifnot(system2("mkfifo", channel) == 0)
calls <- pipe(paste(shQuote(packlab), "target-runner --method two-phase --batch >", shQuote(channel)), "w")
answers <- fifo(channel, "r", blocking = TRUE)

cost_of <- function(instance, seed, switches) {
  writeLines(paste(0, 0, seed, instance, switches), calls)
  flush(calls)
  answer <- readLines(answers, n = 1)
  if (length(answer) == 0) stop("The target runner has ended.")
  as.numeric(answer)
}

# Both tuners give their winner as KEY=VALUE words. Neither is told of the default.
as_words <- function(values) paste0(names(values), "=", values)[!is.na(values)] |> paste(collapse = " ")

by_irace <- function(seed) {
  scenario <- modifyList(readScenario("scenario.txt"), list(
    seed = seed, maxExperiments = experiments, logFile = "", testInstancesFile = "",
    targetRunner = function(experiment, scenario) {
      list(cost = cost_of(experiment$instance, experiment$seed, as_words(experiment$configuration)))
    }
  ))
  parameters <- readParameters("parameters.txt", digits = 5)
  capture.output(elites <- if (packageVersion("irace") < "4") {
    irace(modifyList(scenario, list(digits = 5)), parameters)
  } else {
    irace(modifyList(scenario, list(parameters = parameters, parameterFile = "")))
  })
  as_words(removeConfigurationsMetaData(elites[1, ]))
}

by_packlab <- function(seed) {
  lines <- system2(packlab, stdout = TRUE, c(
    "tune --method two-phase --parameters parameters.txt --train-list training.txt --deterministic --from-scratch",
    "--threads 1 --experiments", experiments, "--seed", seed
  ))
  stopifnot(is.null(attr(lines, "status")))
  gsub("--method two-phase |--set ", "", tail(lines, 1))
}

test <- readLines("test.txt")
on_test <- function(words) vapply(test, cost_of, 0, seed = 1, switches = words)

invisible(capture.output(winners <- list(irace = sapply(seeds, by_irace), packlab = sapply(seeds, by_packlab))))
costs <- lapply(winners, sapply, on_test)
untuned <- on_test("")
invisible(close(calls))
close(answers)

cat(sprintf("irace %s, %d experiments, %d test instances\n\n", packageVersion("irace"), experiments, length(test)))
cat("| Seed | irace | `packlab tune` | Untuned |\n|---|---|---|---|\n")
cat(sprintf(
  "| %s | %.3f | %.3f | %.3f |\n", c(seeds, "Mean"),
  c(colMeans(costs$irace), mean(costs$irace)), c(colMeans(costs$packlab), mean(costs$packlab)), mean(untuned)
), "\n", sep = "")

paired <- function(label, first, second) {
  # Rounded, so that a sum's last bit does not break a tie.
  gap <- round(first - second, 9)
  p <- if (all(gap == 0)) 1 else suppressWarnings(wilcox.test(gap)$p.value)
  margin <- if (length(gap) > 1) qt(0.975, length(gap) - 1) * sd(gap) / sqrt(length(gap)) else NA
  cat(sprintf(
    "- %s: mean %+.3f +/- %.3f at 95%%; lower on %d, higher on %d, equal on %d; Wilcoxon p = %.2g\n",
    label, mean(gap), margin, sum(gap < 0), sum(gap > 0), sum(gap == 0), p
  ))
}
paired("packlab - irace, by seed", colMeans(costs$packlab), colMeans(costs$irace))
paired("packlab - irace, by instance", rowMeans(costs$packlab), rowMeans(costs$irace))
for (tuner in names(costs)) paired(paste(tuner, "- untuned, by instance"), rowMeans(costs[[tuner]]), untuned)
cat("\n")
for (tuner in names(winners)) cat(sprintf("- %s, seed %d: `%s`\n", tuner, seeds, winners[[tuner]]), sep = "")
