"""Times one periodogram of noise at random times: lomb_scargle.py scipy|astropy SAMPLES ROUND_SECONDS."""

import sys
from time import perf_counter

import numpy as np

from timing import print_seconds_per_call

peer, length, round_seconds = sys.argv[1], int(sys.argv[2]), float(sys.argv[3])
random = np.random.default_rng(1)
times, values = np.sort(random.uniform(-1, 1, length)), random.uniform(-1, 1, length)
frequencies = 0.05 + 0.1 * np.arange(length)

if peer == "scipy":
    from scipy.signal import lombscargle

    # One call takes seconds, so it needs no warming up.
    start = perf_counter()
    lombscargle(times, values, 2 * np.pi * frequencies)
    print(perf_counter() - start)
else:
    from astropy.timeseries import LombScargle

    print_seconds_per_call(
        round_seconds, lambda: LombScargle(times, values).power(frequencies, method="fast", assume_regular_frequency=True)
    )
