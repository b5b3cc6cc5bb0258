#pragma once

#include <mollier/thermo/property.hpp>

// The pairs of properties that fix a state, in the order of the arguments. A row gives the enumerator of
// `Inputs` and the function `from_*`, as `pT` and `from_pT`. It then says whether several states may fit the
// pair, whether Newton's method from a hint saves work, and whether it can force a phase. A new pair goes at
// the end.
// clang-format off
#define MOLLIER_FOR_EACH_PAIR(ROW)         \
    ROW(p,   T,   false, false, true)  \
    ROW(p,   h,   false, true,  true)  \
    ROW(p,   s,   false, true,  true)  \
    ROW(h,   s,   false, true,  true)  \
    ROW(p,   x,   false, false, false) \
    ROW(T,   x,   false, false, false) \
    ROW(p,   v,   true,  false, true)  \
    ROW(p,   u,   false, true,  true)  \
    ROW(T,   v,   false, false, true)  \
    ROW(T,   s,   true,  false, false) \
    ROW(T,   h,   true,  false, false) \
    ROW(v,   u,   false, true,  true)  \
    ROW(v,   h,   false, true,  true)  \
    ROW(v,   s,   false, true,  true)  \
    ROW(h,   x,   true,  false, false) \
    ROW(s,   x,   true,  false, false) \
    ROW(v,   x,   true,  false, false) \
    ROW(p,   rho, true,  false, true)  \
    ROW(T,   rho, false, false, true)  \
    ROW(rho, u,   false, true,  true)  \
    ROW(T,   u,   true,  false, false)
// clang-format on

namespace mollier {

#define MOLLIER_ENUMERATOR(a, b, ...) a##b,
/// The numbers never change.
enum class Inputs : std::uint8_t { MOLLIER_FOR_EACH_PAIR(MOLLIER_ENUMERATOR) };
#undef MOLLIER_ENUMERATOR

namespace detail {

struct PairTraits {
    const char* name;
    Property first, second;
    bool several_roots, starts_from_hint, forces_phase;
};

#define MOLLIER_TRAITS(a, b, ...) {#a #b, Property::a, Property::b, __VA_ARGS__},
MOLLIER_CONSTANT PairTraits pair_table[] = {MOLLIER_FOR_EACH_PAIR(MOLLIER_TRAITS)};
#undef MOLLIER_TRAITS

/// For a pair that is known.
MOLLIER_INLINE constexpr const PairTraits& traits(Inputs inputs) noexcept {
    return pair_table[static_cast<std::size_t>(inputs)];
}

}  // namespace detail

/// They are numbered from 0.
inline constexpr std::size_t input_count = std::size(detail::pair_table);

MOLLIER_INLINE constexpr Property first_input(Inputs inputs) noexcept {
    return detail::traits(inputs).first;
}
MOLLIER_INLINE constexpr Property second_input(Inputs inputs) noexcept {
    return detail::traits(inputs).second;
}

namespace detail {

/// Whether some pair has the property.
constexpr bool is_input(Property property) noexcept {
    bool found = false;
    for (const PairTraits& pair : pair_table)
        found = found || pair.first == property || pair.second == property;
    return found;
}

enum class Fault : std::uint8_t { not_a_number, too_low, too_high };

/// For a property that can be an input. `Status` has its three faults in a row.
constexpr Status status_of(Property property, Fault fault) noexcept {
    Status first = Status::quality_not_a_number;
    switch (property) {
    case Property::p: first = Status::pressure_not_a_number; break;
    case Property::T: first = Status::temperature_not_a_number; break;
    case Property::rho: first = Status::density_not_a_number; break;
    case Property::v: first = Status::volume_not_a_number; break;
    case Property::u: first = Status::energy_not_a_number; break;
    case Property::h: first = Status::enthalpy_not_a_number; break;
    case Property::s: first = Status::entropy_not_a_number; break;
    default: break;
    }
    return static_cast<Status>(static_cast<int>(first) + static_cast<int>(fault));
}

}  // namespace detail
}  // namespace mollier
