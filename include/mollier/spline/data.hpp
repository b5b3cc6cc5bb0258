#pragma once

#include <mollier/spline/sheet.hpp>
#include <mollier/spline/source.hpp>

namespace mollier::detail::spline {

/// The first layer of both sheets. p v and s + R ln(rho) are smooth down to the ideal gas.
namespace basic {
inline constexpr std::size_t layer = 0, pv = 0, T = 1, w = 2, reduced_s = 3;
}
/// The second layer, over (rho,u) alone. What diverges at the critical point is stored as its inverse.
/// `dp_drho` is at constant T.
namespace further {
inline constexpr std::size_t layer = 1, over_cp = 0, over_cv = 1, viscosity = 2, dp_drho = 3;
}
/// Along the saturation line, by T_critical - T. On a tie line u = u0 + v du_dv and s = s0 + v ds_dv.
namespace tie {
inline constexpr std::size_t u0 = 0, du_dv = 1, p = 2, v_liquid = 3, rho_vapour = 4, s0 = 5, ds_dv = 6,
                             count = 7;
}

/// How far from the ends of its tie lines a state must be for the splines to answer.
struct Margins {
    /// In m3/kg from the liquid's volume: for a wet state from (v,u), and for a liquid and a wet state from
    /// (p,h). The last keeps the density right, which at a low pressure hangs on a trace of vapour.
    double wet_vu = 0, liquid_ph = 0, wet_ph = 0;
    /// As a share of the vapour's volume.
    double vapour = 0;
};

struct Limits {
    numeric::Interval p, T;
    /// In K: how far a state may lie below the melting line.
    double below_melting = 0;
};

inline constexpr Limits unlimited{{-1e300, 1e300}, {0, 1e300}, 1e300};

struct Data;

/// How a state reaches the splines of its table, which clears `data` as they are destroyed.
struct Lease {
    const Data* data;
    const Lease* earlier;
};

struct Extent {
    double tolerance = 0;
    /// The range, and the range with room for the table's own error.
    Limits range{}, accepted{};
    /// No state above this temperature is frozen.
    double T_thawed = 0;
    /// No state below this temperature is beyond the range of a transport equation.
    double T_transport = numeric::infinity;
};

template <template <class> class Array>
struct Splines : Extent {
    SheetIn<Array> by_rhou{}, by_ph{};
    Curves<tie::count, Array> ties{};
    /// By p. `T_cold` is the model's lowest temperature.
    Curves<1, Array> T_sat{}, T_cold{};
    /// For each cell of `ties`.
    Array<Margins> margins{};
    /// For each cell of `by_rhou`, the cell of `ties` in which to start looking.
    Array<std::uint16_t> first_tie{};

    [[nodiscard]] Splines<Lent> lent(Lender auto& lend) const {
        return {*this,           by_rhou.lent(lend), by_ph.lent(lend),
                ties.lent(lend), T_sat.lent(lend),   T_cold.lent(lend),
                lend(margins),   lend(first_tie)};
    }
};

/// All that a table knows. It never changes once it is built.
struct Data : Source, Splines<Owned> {
    const Lease* lease = nullptr;

    [[nodiscard]] std::size_t bytes() const noexcept {
        std::size_t sum = sizeof(Data);
        auto count = [&]<Value T>(const Owned<T>& array) -> Lent<T> {
            sum += array.size() * sizeof(T);
            return array;
        };
        static_cast<void>(lent(count));
        return sum;
    }
};

/// The same without the model.
struct ViewData : ModelFacts, Splines<Lent> {
    /// Above `T_transport`, only the model knows the range of a property.
    static constexpr Status status(Property /*property*/, double /*p*/, double /*T*/) noexcept {
        return Status::temperature_above_property_range;
    }
};

template <class T>
concept AnyData = std::same_as<T, Data> || std::same_as<T, ViewData>;

/// Who gives the properties of a point. Only the model has states with x = 0 or x = 1.
enum class Origin : std::uint8_t { splines, model, saturated };

/// A state as a look-up or the model leaves it.
template <Number Real = double>
struct Point {
    Real p, T, rho, v, u, h;
    /// With the phases in equilibrium.
    Real w;
    /// The entropy, from the model and from (p,s). Else `basic::reduced_s` for a single phase, and unused for
    /// a wet state.
    Real s;
    Status status;
    Origin origin;
    Inputs inputs;
    Phase phase;
    /// Whether `homogeneous` was given.
    bool as_one = false;

    [[nodiscard]] MOLLIER_INLINE static constexpr Point refused(Status status) noexcept {
        const Real none(numeric::not_a_number);
        return {none,       none,       none, none, none, none, none, none, status, Origin::splines,
                Inputs::vu, Phase::none};
    }

    /// Whether 0 < x < 1.
    [[nodiscard]] MOLLIER_INLINE constexpr bool in_dome() const noexcept {
        return phase == Phase::wet && origin != Origin::saturated;
    }

    /// The member that is this property, if there is one.
    [[nodiscard]] static constexpr Real Point::*member(Property property) noexcept {
        switch (property) {
        case Property::p: return &Point::p;
        case Property::T: return &Point::T;
        case Property::rho: return &Point::rho;
        case Property::v: return &Point::v;
        case Property::u: return &Point::u;
        case Property::h: return &Point::h;
        case Property::s: return &Point::s;
        case Property::equilibrium_speed_of_sound: return &Point::w;
        default: return nullptr;
        }
    }
};

}  // namespace mollier::detail::spline
