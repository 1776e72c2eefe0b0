"""Kriging averaged over models: over variograms, transforms and uses of the covariates."""
