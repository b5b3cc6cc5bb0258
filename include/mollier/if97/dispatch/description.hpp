#pragma once

#include <mollier/if97/dispatch/hs.hpp>
#include <mollier/if97/dispatch/isolines.hpp>
#include <mollier/if97/dispatch/pT.hpp>
#include <mollier/if97/dispatch/ph_ps.hpp>
#include <mollier/if97/dispatch/volume.hpp>

namespace mollier::if97::detail {

/// The regions, and the quick ways into them for each input pair.
struct Dispatch : Regions {
    template <Inputs inputs, bool exact>
    static constexpr auto routes() noexcept {
        using I = Inputs;
        constexpr Property y = second_input(inputs);
        // clang-format off
        if constexpr (inputs == I::pT && exact) return GibbsRoutesPT<>{};
        else if constexpr (inputs == I::pT) return RoutesPT{};
        else if constexpr (inputs == I::px || inputs == I::Tx) return RouteList<ByQuality<Branch::liquid, first_input(inputs)>, ByQuality<Branch::critical_liquid, first_input(inputs)>>{};
        else if constexpr ((inputs == I::ph || inputs == I::ps) && exact) return RoutesByPressure<ExactByPressure, y>{};
        else if constexpr (inputs == I::ph || inputs == I::ps) return RoutesByPressure<BackwardByPressure, y>{};
        else if constexpr (inputs == I::hs && exact) return RoutesByEntropy<ExactByEntropy>{};
        else if constexpr (inputs == I::hs) return RoutesByEntropy<BackwardByEntropy, WetByEntropy>{};
        else if constexpr (inputs == I::vu || inputs == I::vh || inputs == I::vs) return RoutesByDensity<y, WetByDensity<y>>{};
        else return RouteList<>{};
        // clang-format on
    }

    template <Inputs inputs>
    static constexpr auto inline_routes() noexcept {
        // clang-format off
        if constexpr (inputs == Inputs::pT) return RouteList<GibbsByTemperature<Branch::liquid>, GibbsByTemperature<Branch::vapour>, Region3ByTemperature, GibbsByTemperature<Branch::hot_vapour>>{};
        else if constexpr (inputs == Inputs::hs) return RouteList<WetByEntropy>{};
        else if constexpr (inputs == Inputs::ph || inputs == Inputs::ps) return RouteList<BackwardByPressure<Subregion::r1, second_input(inputs)>, BackwardByPressure<Subregion::r2a, second_input(inputs)>>{};
        else if constexpr (inputs == Inputs::px || inputs == Inputs::Tx) return RouteList<ByQuality<Branch::liquid, first_input(inputs)>>{};
        else return RouteList<>{};
        // clang-format on
    }

    /// With `Real`, the compiler looks only at the equations of the pair.
    template <Inputs inputs, std::same_as<double> Real>
    static constexpr Site<> shortcut([[maybe_unused]] Real a, [[maybe_unused]] Real b,
                                     [[maybe_unused]] Options options) noexcept {
        using I = Inputs;
        constexpr Property y = second_input(inputs);
        // clang-format off
        if constexpr (inputs == I::pT) return locate_pT(a, b, options);
        else if constexpr (inputs == I::ph || inputs == I::ps) return locate_by_pressure<y>(a, b, options);
        else if constexpr (inputs == I::hs) return locate_hs(a, b, options);
        else if constexpr (inputs == I::vu || inputs == I::vh || inputs == I::vs) return locate_by_density<y>(a, b);
        else if constexpr (y == Property::x) return {};
        else if constexpr (first_input(inputs) == Property::p) return options.has(other_root) ? Site<>{} : locate_on_isobar<inputs>(a, b);
        else return options.has(other_root) ? Site<>{} : locate_on_isotherm<inputs>(a, b);
        // clang-format on
    }

    /// A backward equation is a better start than any hint.
    static constexpr bool takes_hint(Inputs inputs, Options options) noexcept {
        return inputs != Inputs::ph && inputs != Inputs::ps && (inputs != Inputs::hs || options.has(exact));
    }
};

}  // namespace mollier::if97::detail
