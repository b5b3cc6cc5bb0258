#pragma once

// States of any model, for those that have no regions.

#include "harness/states.hpp"

#include <string>

namespace mollier::bench {

/// p log-uniform from 1 kPa to the model's limit or 100 MPa, and T uniform from the triple point up.
template <class Model>
States single_phase(const std::string& fluid) {
    return sample(fluid + ", one phase", [](Random& random) {
        const double p = random.log_uniform(1e3, std::fmin(Model::p_max, 100e6));
        return Model::from_pT(p, random.uniform(Model::T_sat_min, Model::T_max));
    });
}

/// T and the quality uniform.
template <class Model>
States wet(const std::string& fluid) {
    return sample(fluid + ", wet", [](Random& random) {
        const double T = random.uniform(Model::T_sat_min, Model::T_critical);
        return Model::from_Tx(T, random.uniform(0, 1));
    });
}

}  // namespace mollier::bench
