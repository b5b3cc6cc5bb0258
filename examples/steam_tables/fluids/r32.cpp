#include "fluids/adapter.hpp"

#include <mollier/r32.hpp>

const mollier::cli::Fluid& mollier::cli::r32_fluid() {
    static const ModelFluid<R32> fluid;
    return fluid;
}
