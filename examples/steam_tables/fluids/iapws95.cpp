#include "fluids/adapter.hpp"

#include <mollier/iapws95.hpp>

const mollier::cli::Fluid& mollier::cli::iapws95_fluid() {
    static const ModelFluid<IAPWS95> fluid;
    return fluid;
}
