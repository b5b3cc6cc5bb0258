#pragma once

#include <cstddef>
#include <cstdint>
#include <mollier/numeric/number.hpp>
#include <mollier/thermo/status.hpp>

namespace mollier::detail {

/// An equation of a model on one side of the saturation line. A model has those that it needs.
enum class Branch : std::uint8_t {
    none,
    liquid,
    vapour,
    critical_liquid,
    critical_vapour,
    supercritical,
    hot_vapour,
    metastable_vapour,
};

constexpr bool liquid_side(Branch branch) noexcept {
    return branch == Branch::liquid || branch == Branch::critical_liquid;
}

/// The branch that a liquid is saturated with.
constexpr Branch vapour_of(Branch liquid) noexcept {
    return liquid == Branch::liquid ? Branch::vapour : Branch::critical_vapour;
}

/// Where a state lies: all that is needed to compute its properties. Densities count only for a branch with a
/// Helmholtz function. In a wet site, `branch` and `rho` are those of the liquid. A site that has a branch
/// and a status other than ok is the valid state nearest to bad input.
template <Number Real = double>
struct Site {
    Real p = Real(numeric::not_a_number);
    Real T = Real(numeric::not_a_number);
    Real rho = Real(0.0);
    Real x = Real(numeric::not_a_number);
    Real rho_vapour = Real(0.0);
    Branch branch = Branch::none;
    bool wet = false;
    Status status = Status::ok;
    /// Whether `v` holds the volume that the density was taken from, to be returned without a division.
    bool has_v = false;
    Real v = Real(0.0);

    [[nodiscard]] MOLLIER_INLINE static constexpr Site single(Branch branch, const Real& p, const Real& T,
                                                              const Real& rho = Real(0.0)) noexcept {
        return {p, T, rho, Real(numeric::not_a_number), Real(0.0), branch};
    }

    [[nodiscard]] MOLLIER_INLINE static constexpr Site
    saturated(Branch liquid, const Real& p, const Real& T, const Real& x, const Real& rho = Real(0.0),
              const Real& rho_vapour = Real(0.0)) noexcept {
        return {p, T, rho, x, rho_vapour, liquid, true};
    }

    /// A final result: no solver keeps `v` up to date.
    [[nodiscard]] MOLLIER_INLINE static constexpr Site of_volume(Branch branch, const Real& p, const Real& T,
                                                                 const Real& v) noexcept {
        Site site = single(branch, p, T, 1.0 / v);
        site.has_v = true;
        site.v = v;
        return site;
    }

    [[nodiscard]] static constexpr Site refused(Status why) noexcept { return Site{}.with(why); }

    [[nodiscard]] MOLLIER_INLINE constexpr bool exists() const noexcept { return branch != Branch::none; }
    [[nodiscard]] MOLLIER_INLINE constexpr bool ok() const noexcept {
        return exists() && status == Status::ok;
    }

    [[nodiscard]] constexpr Site with(Status why) const noexcept {
        Site result = *this;
        result.status = why;
        return result;
    }

    /// The two phases of a wet site.
    [[nodiscard]] MOLLIER_INLINE constexpr Site liquid() const noexcept { return single(branch, p, T, rho); }
    [[nodiscard]] MOLLIER_INLINE constexpr Site vapour() const noexcept {
        return single(vapour_of(branch), p, T, rho_vapour);
    }

    /// The first argument of an equation.
    template <class E>
    requires requires { E::takes_density; }
    [[nodiscard]] MOLLIER_INLINE constexpr const Real& variable() const noexcept {
        return E::takes_density ? rho : p;
    }

    /// The same site in another number type, without derivatives.
    template <Number Other>
    [[nodiscard]] MOLLIER_INLINE constexpr Site<Other> as() const noexcept {
        using numeric::to_double;
        return {Other(to_double(p)),
                Other(to_double(T)),
                Other(to_double(rho)),
                Other(to_double(x)),
                Other(to_double(rho_vapour)),
                branch,
                wet,
                status};
    }
};

/// The part of an isobar (in T), an isotherm (in p) or a line of constant quality (in T) that one branch
/// covers. Of two roots, the one nearer to `begin` is the default.
struct Piece {
    Branch branch = Branch::none;
    double begin = 0;
    double end = 0;
};

/// Pieces, in the order in which they are asked for a root.
struct Pieces {
    Piece piece[16]{};
    std::size_t count = 0;

    constexpr Pieces& add(Branch branch, double begin, double end) noexcept {
        piece[count++] = {branch, begin, end};
        return *this;
    }
};

/// The lowest pressure. Not far below it the specific volume overflows.
MOLLIER_CONSTANT double p_floor = 1e-300;

/// The lowest pressure and density of the quick ways, whose steps need room below them.
MOLLIER_CONSTANT double quick_floor = 1e-290;

/// A quality that is nearer than this to 0 or 1 may be that of a saturated phase.
MOLLIER_CONSTANT double quality_margin = 1e-8;

template <Number Real>
MOLLIER_INLINE constexpr numeric::Mask<Real> clearly_wet(const Real& x,
                                                         const Real& margin = Real(quality_margin)) noexcept {
    return x > margin && x < 1.0 - margin;
}

}  // namespace mollier::detail
