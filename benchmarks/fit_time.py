"""Prints the processor time of a fit with its cross-validation, by whichever plugin is on the path."""

import sys
import time
import warnings

import numpy as np

import soilgeostat

warnings.simplefilter("ignore")
table = np.load(sys.argv[1])
times = []
for _ in range(3):
    start = time.process_time()
    soilgeostat.krige_automatically(table[:, :2], table[:, 2], covariates=table[:, 3:] if table.shape[1] > 3 else None)
    times.append(time.process_time() - start)
print(min(times))
