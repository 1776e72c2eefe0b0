# Prints gstat's time for a case, and then statistics of its result.
suppressMessages({library(sp); library(gstat)})
set.seed(1)
samples <- read.table("samples.txt")
names(samples) <- c("x", "y", "z", "second")[seq_along(samples)]
cells <- read.table("cells.txt", col.names = c("x", "y"))
coordinates(samples) <- ~ x + y
gridded(cells) <- ~ x + y

if (commandArgs(TRUE)[1] == "classes") {
  model <- NULL
  for (code in 0:4) {
    name <- paste0("class", code)
    samples[[name]] <- as.numeric(samples$z == code)
    share <- mean(samples[[name]])
    model <- gstat(model, name, as.formula(paste(name, "~ 1")), samples, beta = share, nmax = 8,
                   model = vgm(share * (1 - share), "Sph", 600), set = list(order = 2, debug = 0))
  }
  seconds <- system.time(drawn <- predict(model, cells, nsim = 20, indicators = TRUE, debug.level = 0))[["elapsed"]]
  cat(seconds, colMeans(matrix(colMeans(drawn@data), 20)))
} else if (commandArgs(TRUE)[1] == "cosimulation") {
  sills <- cov(samples@data)
  part <- function(sill) vgm(0.9 * sill, "Exp", diff(range(samples$x)) / 10, 0.1 * sill)
  model <- gstat(NULL, "z", z ~ 1, samples, beta = mean(samples$z), nmax = 24, model = part(sills[1, 1]))
  model <- gstat(model, "second", second ~ 1, samples, beta = mean(samples$second), nmax = 24, model = part(sills[2, 2]))
  model <- gstat(model, c("z", "second"), model = part(sills[1, 2]))
  seconds <- system.time(drawn <- predict(model, cells, nsim = 200, debug.level = 0))[["elapsed"]]
  cat(seconds, cor(drawn$z.sim1, drawn$second.sim1))
} else if (commandArgs(TRUE)[1] == "automatic") {
  seconds <- system.time({
    model <- fit.variogram(variogram(z ~ 1, samples), vgm(c("Sph", "Exp", "Mat")))
    checked <- krige.cv(z ~ 1, samples, model, verbose = FALSE, debug.level = 0)
    mapped <- krige(z ~ 1, samples, cells, model, debug.level = 0)
  })[["elapsed"]]
  cat(seconds, mean(mapped$var1.pred))
} else {
  seconds <- system.time(
    drawn <- krige(z ~ 1, samples, cells, vgm(250, "Exp", 500, 80), beta = mean(samples$z), nmax = 24, nsim = 100,
                   debug.level = 0)
  )[["elapsed"]]
  values <- as.matrix(drawn@data)
  cat(seconds, mean(values), mean(rowMeans((values - rowMeans(values))^2)))
}
