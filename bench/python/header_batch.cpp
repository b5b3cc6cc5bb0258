// The C++ batches that speed.py compares the package with, in the fastest form that the headers have.

#include <mollier/batch.hpp>
#include <mollier/if97.hpp>

using namespace mollier;

extern "C" void T_from_ph(const double* p, const double* h, double* T, std::size_t size) {
    batch<IF97, Inputs::ph, Property::T>({p, size}, {h, size}, {std::span(T, size)});
}

extern "C" void h_from_pT(const double* p, const double* T, double* h, std::size_t size) {
    batch<IF97, Inputs::pT, Property::h>({p, size}, {T, size}, {std::span(h, size)});
}
