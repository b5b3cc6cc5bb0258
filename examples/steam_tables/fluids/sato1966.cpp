#include "fluids/adapter.hpp"

#include <mollier/sato1966.hpp>

const mollier::cli::Fluid& mollier::cli::sato1966_fluid() {
    static const ModelFluid<Sato1966> fluid;
    return fluid;
}
