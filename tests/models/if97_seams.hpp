#pragma once

#include "sweeps.hpp"

#include <mollier/if97.hpp>

namespace mollier::test {

/// Regions 2 and 5 overlap the most: at constant v, their published jumps in s and v are worth 0.11 K.
inline Seams if97_seams() {
    using namespace if97;
    return {{[](double t) {
                 return Place{p_sat_13 + t * (p_max - p_sat_13), T_13};
             },
             [](double t) {
                 return Place{b23::p_T(T_13 + t * (T_23_max - T_13)), T_13 + t * (T_23_max - T_13)};
             },
             [](double t) {
                 return Place{p_max_region5 * std::pow(1e-8, t), T_25};
             },
             [](double t) {
                 return Place{p_max_region5 + t * (p_max - p_max_region5), T_25};
             },
             [](double t) {
                 return Place{p_max_region5, T_25 + t * (T_max - T_25)};
             },
             [](double t) {
                 return Place{p_sat_min, T_min + t * (T_max - T_min)};
             }},
            0.11};
}

}  // namespace mollier::test
