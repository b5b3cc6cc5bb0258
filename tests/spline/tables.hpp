#pragma once

#include "survey.hpp"

#include <mollier/iapws95.hpp>
#include <mollier/if97.hpp>
#include <mollier/r32.hpp>

namespace mollier::test {

/// Built once for all tests.
template <class M>
const SplineTable<M>& default_table() {
    static const SplineTable<M> table;
    return table;
}

/// Its range ends inside the dome at both pressures.
inline const SplineTable<R32>& narrow_table() {
    static const SplineTable<R32> table({.p_min = 2e5, .p_max = 3e6, .T_min = 230, .T_max = 400});
    return table;
}

}  // namespace mollier::test
