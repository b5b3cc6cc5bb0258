#pragma once

#include <mollier/numeric/hide_macros.hpp>

#include <mollier/thermo/given.hpp>
#include <mollier/water/ice.hpp>
#include <mollier/water/ice_gibbs.hpp>

namespace mollier {

namespace detail {

/// Of the potential's properties, ice lacks those that compare it with a gas or a mixture.
constexpr bool ice_has(Property property) noexcept {
    return of_potential(property) && property != Property::z && property != Property::fugacity &&
           traits(property).in_dome != InDome::only && traits(property).in_dome != InDome::whole;
}

}  // namespace detail

/// What `IceIh::from_pT` returns. If it is refused, every property is NaN.
template <Number Real = double>
class IceState : public detail::NamedProperties<IceState<Real>, Real> {
    using Work = detail::Working<Real>;

public:
    MOLLIER_PER_TARGET constexpr IceState(Status status, const Gibbs<Work>& relations) noexcept
        : status_(status), relations_(relations) {}

    [[nodiscard]] MOLLIER_INLINE constexpr Status status() const noexcept { return status_; }
    [[nodiscard]] MOLLIER_INLINE constexpr bool ok() const noexcept { return status_ == Status::ok; }

    /// Why a property is NaN, or ok.
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Status status(Property property) const noexcept {
        return !ok() || detail::ice_has(property) ? status_ : Status::undefined_for_model;
    }

    template <Property property>
    [[nodiscard]] MOLLIER_INLINE constexpr Real value() const noexcept {
        static_assert(detail::ice_has(property), "the model has no equation for this property");
        return relations_.template value<property>();
    }

    /// A property that is chosen at run time.
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Real get(Property property) const noexcept {
        return detail::value_of(relations_, detail::ice_has(property) ? property : Property::x,
                                detail::EveryProperty{});
    }

private:
    Status status_;
    Gibbs<Work> relations_;
};

/// Ordinary ice by IAPWS R10-06(2009), in base SI, from the sublimation line to the melting line. Energies
/// and entropies are on the scale of IAPWS-95.
///
///     double heat_of_fusion = IAPWS95::from_pT(101325, 273.153).h() - IceIh::from_pT(101325, 273.152).h();
///
/// Bad input gives a status and NaN properties. No call throws, allocates or keeps anything, and each works
/// in a constant expression.
struct IceIh {
    using State = IceState<>;

    static constexpr const char* name = "IceIh";
    /// The extremes of the range. The melting line ends at 208.566 MPa, and the release a little above.
    static constexpr double T_min = 1, T_max = water::T_triple, p_max = 210e6;

    [[nodiscard]] MOLLIER_PER_TARGET static constexpr bool has(Property property) noexcept {
        return detail::ice_has(property);
    }

    template <detail::Argument<units::Kind::pressure> A, detail::Argument<units::Kind::temperature> B>
    [[nodiscard]] MOLLIER_PER_TARGET static constexpr IceState<
        Common<detail::NumberOf<A>, detail::NumberOf<B>>>
    from_pT(const A& pressure, const B& temperature) noexcept {
        using Real = detail::Working<detail::NumberOf<A>, detail::NumberOf<B>>;
        using Equation = water::detail::IceEquation;
        const auto p = static_cast<Real>(detail::number_of(pressure));
        const auto T = static_cast<Real>(detail::number_of(temperature));
        const Status status = limit_crossed(numeric::to_double(p), numeric::to_double(T));
        if (status == Status::ok)
            return {status, detail::evaluate<Equation>(detail::unspeculated(p), detail::unspeculated(T))};
        const Real none(numeric::not_a_number);
        return {status, {Equation::R, none, none, {none, none, none, none, none, none, none}}};
    }

private:
    MOLLIER_PER_TARGET static constexpr Status limit_crossed(double p, double T) noexcept {
        // The lines have equations of their own, which meet the normal melting point only to a microkelvin.
        constexpr double slack = 1e-5, p_least = 1e-100;
        if (numeric::is_nan(p)) return Status::pressure_not_a_number;
        if (numeric::is_nan(T)) return Status::temperature_not_a_number;
        if (p < p_least) return Status::pressure_too_low;
        if (p > p_max) return Status::pressure_too_high;
        if (T < T_min) return Status::temperature_too_low;
        const double colder = detail::unspeculated(T) - slack;
        if (colder > T_max) return Status::temperature_too_high;
        // Where a line has ended, its pressure is NaN.
        const double melting = water::melting_pressure(water::Ice::Ih, colder);
        const double sublimation = water::sublimation_pressure(colder);
        if (numeric::detail::within(melting, 0, p)) return Status::temperature_too_high;
        return numeric::detail::within(sublimation, p, p_max) ? Status::pressure_too_low : Status::ok;
    }
};

}  // namespace mollier

#include <mollier/numeric/restore_macros.hpp>
