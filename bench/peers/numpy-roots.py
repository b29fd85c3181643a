"""Times numpy.roots:  numpy-roots.py FILE_OF_ASCENDING_DOUBLES ROUND_SECONDS"""

import sys

import numpy
from timing import print_seconds_per_call

coefficients = numpy.fromfile(sys.argv[1])[::-1].copy()
print_seconds_per_call(float(sys.argv[2]), lambda: numpy.roots(coefficients))
