// Scalar IF97 as CUDA device code. It is compiled, not run.

#include <mollier/if97.hpp>

using namespace mollier;

__global__ void from_any_pair(Inputs inputs, Options options, Property property, const double* a,
                              const double* b, double* out) {
    const unsigned i = blockIdx.x * blockDim.x + threadIdx.x;
    out[i] = IF97::from(inputs, a[i], b[i], options).get(property);
}

__global__ void turbine(const double* p, const double* T, double* work) {
    const unsigned i = blockIdx.x * blockDim.x + threadIdx.x;
    const auto inlet = IF97::from_pT(p[i], T[i]);
    work[i] = inlet.h() - IF97::from_ps(IF97::p_sat(300.0), inlet.s(), exact).h();
}
