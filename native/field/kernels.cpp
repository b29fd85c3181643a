#include "isa/current.h"
#include "simd/complex.h"
