"""Times one of SciPy's Gauss rules: scipy_gauss.py FAMILY N ROUND_SECONDS."""

import sys

import scipy.special
from timing import print_seconds_per_call

rule = getattr(scipy.special, f"roots_{sys.argv[1]}")
print_seconds_per_call(float(sys.argv[3]), lambda: rule(int(sys.argv[2])))
