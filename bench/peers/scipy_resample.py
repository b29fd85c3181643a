"""Times resample_poly on noise: scipy_resample.py UP DOWN SAMPLES ROUND_SECONDS."""

import sys

import numpy as np
from scipy import signal

from timing import print_seconds_per_call

up, down, length = map(int, sys.argv[1:4])
x = np.random.default_rng(1).uniform(-1, 1, length)
print_seconds_per_call(float(sys.argv[4]), lambda: signal.resample_poly(x, up, down))
