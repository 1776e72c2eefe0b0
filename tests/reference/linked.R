# Writes the linked_* files beside this script with R gstat: ordinary cokriging of two made-up properties.
# The second is -0.8 times the first plus a residual of its own, and each is missing at some of the places.
suppressMessages({library(sp); library(gstat)})
set.seed(1)
samples <- data.frame(x = round(runif(60, 0, 1000)), y = round(runif(60, 0, 1000)))
samples$first <- round(20 + 2 * sin(samples$x / 150) + rnorm(60), 2)
samples$second <- round(40 - 0.8 * samples$first + cos(samples$y / 90) + rnorm(60, 0, 0.3), 2)
samples$first[1:15] <- NA
samples$second[41:60] <- NA
write.csv(samples, "linked_samples.csv", row.names = FALSE, na = "nan")

cells <- expand.grid(x = seq(100, 900, 200), y = seq(900, 100, -200))
model <- function(nugget, long, short) vgm(long, "Exp", 200, nugget, add.to = vgm(short, "Exp", 60))
# gstat wants every structure in both properties, and in neither just a multiple of the other's.
both <- gstat(NULL, "first", first ~ 1, ~ x + y, data = samples[!is.na(samples$first), ], model = model(1, 3 + 1e-8, 1e-8))
both <- gstat(both, "second", second ~ 1, ~ x + y, data = samples[!is.na(samples$second), ],
              model = model(0.64 + 0.1, 0.64 * 3, 0.6))
both <- gstat(both, c("first", "second"), model = model(-0.8, -0.8 * 3, 0))
found <- predict(both, cells, debug.level = 0)
names(found) <- c("x", "y", "first", "first_var", "second", "second_var", "covariance")
write.csv(signif(found, 8), "linked_cokriging.csv", row.names = FALSE)
