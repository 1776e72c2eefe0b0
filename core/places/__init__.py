"""Where to predict: the region of a map, the area that was sampled, and targets."""
