# Usage: magic.R FILE CHECK. Prints the median milliseconds that the check takes on the square in the file.
suppressMessages(library(magic))
arguments <- commandArgs(trailingOnly = TRUE)
cells <- scan(arguments[1], what = integer(), quiet = TRUE)
square <- matrix(cells, nrow = sqrt(length(cells)), byrow = TRUE)
check <- match.fun(arguments[2])
cat(1000 * median(replicate(3, system.time(stopifnot(check(square)))[["elapsed"]])))
