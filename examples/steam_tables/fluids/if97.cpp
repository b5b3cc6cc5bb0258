#include "fluids/adapter.hpp"

#include <mollier/if97.hpp>

const mollier::cli::Fluid& mollier::cli::if97_fluid() {
    static const ModelFluid<IF97> fluid;
    return fluid;
}
