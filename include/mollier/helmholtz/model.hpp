#pragma once

#include <mollier/helmholtz/routes.hpp>
#include <mollier/helmholtz/shortcuts.hpp>
#include <mollier/thermo/model.hpp>

namespace mollier::helmholtz {

namespace detail {

/// A surface, and the quick ways onto it for each input pair.
template <Description D>
struct Dispatch : D {
    template <Inputs inputs, bool exact>
    static constexpr auto routes() noexcept {
        using mollier::detail::RouteList;
        if constexpr (D::Dome::sketched && inputs == Inputs::pT) {
            return RouteList<RoutePT<D, Branch::vapour>, RoutePT<D, Branch::liquid>>{};
        } else if constexpr (D::Dome::sketched && inputs == Inputs::Tv) {
            return RouteList<RouteTRho<D>>{};
        } else {
            return RouteList<>{};
        }
    }

    template <Inputs inputs>
    static constexpr Site<> shortcut([[maybe_unused]] double a, [[maybe_unused]] double b,
                                     Options /*options*/) noexcept {
        using I = Inputs;
        constexpr Property y = second_input(inputs);
        if (!(numeric::abs(a) < 1e10 && numeric::abs(b) < 1e9)) return {};
        if constexpr (inputs == I::Tv) {
            return Shortcuts<D>::by_temperature(a, b);
        } else if constexpr (inputs == I::ph || inputs == I::ps || inputs == I::pu) {
            return Shortcuts<D>::template by_pressure<y>(a, b);
        } else if constexpr (inputs == I::vu || inputs == I::vh || inputs == I::vs) {
            if (!(a > mollier::detail::quick_floor && a < D::Substance::rho_max)) return {};
            return Shortcuts<D>::template in_plane<Property::v, y>(a, b);
        } else if constexpr (inputs == I::hs) {
            return Shortcuts<D>::template in_plane<Property::s, Property::h>(b, a);
        } else {
            return {};
        }
    }
};

template <Fluid F, class E>
struct SourceOf {
    using Type = Expanded<F, E>;
};
template <Fluid F>
struct SourceOf<F, void> {
    using Type = Iterated<F>;
};

}  // namespace detail

}  // namespace mollier::helmholtz

namespace mollier::identity {
template <helmholtz::Fluid F, class E>
requires std::is_void_v<E> || helmholtz::Expansions<E>
struct Fluid : helmholtz::detail::Dispatch<helmholtz::detail::Surface<
                   F, typename helmholtz::detail::SourceOf<F, E>::Type, helmholtz::detail::Rectangle<F>>> {
};
}  // namespace mollier::identity

namespace mollier::helmholtz {

/// A fluid with the interface of every model, from T_triple to T_max and up to p_max. Saturation follows the
/// Maxwell criterion: by iteration or, much faster, from generated `Expansions`.
template <Fluid F, class E = void>
requires std::is_void_v<E> || Expansions<E>
struct Model : mollier::detail::ModelOf<identity::Fluid<F, E>> {
};

}  // namespace mollier::helmholtz
