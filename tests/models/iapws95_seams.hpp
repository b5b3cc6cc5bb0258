#pragma once

#include "sweeps.hpp"

#include <mollier/iapws95.hpp>

namespace mollier::test {

template <water::Ice ice>
Place on_melting_line(double share) {
    const auto [low, high] = water::melting_range(ice);
    const double T = low + share * (std::min(high, 300.24) - low);
    return {water::melting_pressure(ice, std::min(T, high)), T};
}

/// IAPWS-95 has no seams, but its range ends at the melting line.
inline Seams iapws95_seams() {
    using water::Ice;
    return {{on_melting_line<Ice::Ih>, on_melting_line<Ice::III>, on_melting_line<Ice::V>,
             on_melting_line<Ice::VI>}};
}

}  // namespace mollier::test
