#pragma once

#include <cstddef>
#include <cstdint>
#include <mollier/numeric/compiler.hpp>
#include <mollier/thermo/property.hpp>

namespace mollier {

/// The pairs of properties that fix a state, in the order of the arguments. The numbers never change.
enum class Inputs : std::uint8_t {
    pT,
    ph,
    ps,
    hs,
    px,
    Tx,
    pv,
    pu,
    Tv,
    Ts,
    Th,
    vu,
    vh,
    vs,
    hx,
    sx,
    vx,
    prho,
    Trho,
    rhou
};

inline constexpr std::size_t input_count = static_cast<std::size_t>(Inputs::rhou) + 1;

namespace detail {
MOLLIER_INLINE constexpr Property input(Inputs inputs, std::size_t position) noexcept {
    using P = Property;
    constexpr P pairs[input_count][2] = {
        {P::p, P::T}, {P::p, P::h}, {P::p, P::s}, {P::h, P::s},   {P::p, P::x},   {P::T, P::x},  {P::p, P::v},
        {P::p, P::u}, {P::T, P::v}, {P::T, P::s}, {P::T, P::h},   {P::v, P::u},   {P::v, P::h},  {P::v, P::s},
        {P::h, P::x}, {P::s, P::x}, {P::v, P::x}, {P::p, P::rho}, {P::T, P::rho}, {P::rho, P::u}};
    return pairs[static_cast<std::size_t>(inputs)][position];
}
}  // namespace detail

MOLLIER_INLINE constexpr Property first_input(Inputs inputs) noexcept {
    return detail::input(inputs, 0);
}
MOLLIER_INLINE constexpr Property second_input(Inputs inputs) noexcept {
    return detail::input(inputs, 1);
}

}  // namespace mollier
