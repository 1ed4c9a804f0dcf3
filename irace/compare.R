#!/usr/bin/env Rscript
# Sets irace against `packlab tune` on this folder's scenario, and prints the outcome as Markdown.
# Usage: compare.R [EXPERIMENTS [SEEDS]]. The seeds count from 1. PACKLAB names the program, as for target-runner.
# It needs mkfifo, which Windows lacks.
#
# By default it runs seeds 1 to 5. Both tuners tune the five parameters of parameters.txt on the 150 look-alike
# air-cargo instances of training.txt, which have 10 to 30 boxes. Neither is told of the default setting. irace keeps
# its own defaults, except for five decimals as packlab keeps. Each winner then packs the 150 instances of test.txt.
#
# With irace 3.5, `compare.R 1000 15` gives these mean volumes of the ULDs in m3. The untuned method has 32.790.
#
#   Seed          1      2      3      4      5      6      7      8      9     10     11     12     13     14     15
#   irace    30.417 31.449 29.781 32.159 32.388 29.863 29.809 29.920 30.009 30.081 32.797 30.577 29.852 29.888 29.852
#   packlab  30.009 29.639 29.870 29.546 30.005 30.081 29.920 29.852 30.081 29.924 29.870 29.863 32.665 29.870 29.920
#
#   Difference          Paired by   Mean, with 95% interval   Lower, higher, equal   Wilcoxon's p
#   packlab - irace     seed        -0.515 +/- 0.798          9, 6, 0                0.26
#   packlab - irace     instance    -0.515 +/- 0.296          69, 34, 47             0.0002
#   irace - untuned     instance    -2.201 +/- 0.902          76, 38, 36             < 0.0001
#   packlab - untuned   instance    -2.716 +/- 0.981          75, 31, 44             < 0.0001
#
# Judge the tuners by the pairing by seed, which leaves room for packlab to be 4.3% lower or 0.9% higher. A pairing by
# instance averages over the seeds, so it speaks only of these winners.
# Equal seeds share no random numbers. Both tuners chose uldOrder=fullest-first on every seed.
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
