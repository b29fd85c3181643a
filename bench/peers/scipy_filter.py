"""Times one SciPy filter on noise: scipy_filter.py WORK SAMPLES ROUND_SECONDS."""

import sys

import numpy as np
from scipy import signal

from timing import print_seconds_per_call

work, length, round_seconds = sys.argv[1], int(sys.argv[2]), float(sys.argv[3])
x = np.random.default_rng(1).uniform(-1, 1, length)
eighth, high = (signal.butter(order, 1000, fs=48000, output="sos") for order in (8, 24))
b, a = signal.sos2tf(eighth)
taps = signal.firwin(16385, 1000, fs=48000)

calls = {
    "sosfilt8": lambda: signal.sosfilt(eighth, x),
    "sosfiltfilt8": lambda: signal.sosfiltfilt(eighth, x),
    "sosfilt24": lambda: signal.sosfilt(high, x),
    "lfilter8": lambda: signal.lfilter(b, a, x),
    "oaconvolve": lambda: signal.oaconvolve(x, taps),
}
print_seconds_per_call(round_seconds, calls[work])
