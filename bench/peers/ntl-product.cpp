// ntl-product MODULUS TERMS SECONDS: times NTL's product of two random polynomials.
#include <NTL/ZZ_pX.h>

#include <cstdlib>

#include "timing.h"

int main(int, char** arguments) {
  NTL::ZZ_p::init(NTL::conv<NTL::ZZ>(arguments[1]));
  const long terms = std::atol(arguments[2]);
  const NTL::ZZ_pX a = NTL::random_ZZ_pX(terms), b = NTL::random_ZZ_pX(terms);
  NTL::ZZ_pX product;
  printSecondsPerCall(std::atof(arguments[3]), [&] { NTL::mul(product, a, b); });
}
