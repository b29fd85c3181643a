"""Times one SciPy signal function on noise: scipy_signal.py WORK SAMPLES ROUND_SECONDS."""

import sys

import numpy as np
from scipy import signal

from timing import print_seconds_per_call

work, length, round_seconds = sys.argv[1], int(sys.argv[2]), float(sys.argv[3])
random = np.random.default_rng(1)
x, taps = random.uniform(-1, 1, length), random.uniform(-1, 1, 4097)
frames = signal.stft(x, 48000, nperseg=1024, noverlap=768)[2] if work == "istft" else None

calls = {
    "welch": lambda: signal.welch(x, 48000, nperseg=4096),
    "spectrogram": lambda: signal.spectrogram(x, 48000, "hann", nperseg=1024, noverlap=512),
    "stft": lambda: signal.stft(x, 48000, nperseg=1024, noverlap=768),
    "istft": lambda: signal.istft(frames, 48000, nperseg=1024, noverlap=768),
    "oaconvolve": lambda: signal.oaconvolve(x, taps),
    "convolve": lambda: signal.convolve(x, taps[:31]),
}
print_seconds_per_call(round_seconds, calls[work])
