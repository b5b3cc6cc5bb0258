#pragma once

#include <mollier/numeric/traps.hpp>
#include <mollier/thermo/energies.hpp>
#include <mollier/thermo/estimate.hpp>
#include <mollier/thermo/given.hpp>
#include <mollier/thermo/options.hpp>
#include <mollier/thermo/partials.hpp>
#include <mollier/thermo/quantity.hpp>

namespace mollier {

namespace detail {
/// The range of the refractive index, with room for the rounding of a change of units.
inline constexpr numeric::Interval wavelengths{0.2e-6 * (1 - 1e-15), 1.1e-6 * (1 + 1e-15)};
/// With `extrapolate`: as far as the book's Sec. 3.5 finds the equation reasonable in the liquid.
inline constexpr double longest_wavelength = 1.9e-6 * (1 + 1e-15);
}  // namespace detail

/// A state after one pass over its potential. Any number of properties then cost a few operations each.
template <detail::Description D, Number Real = double>
class Properties : public detail::NamedProperties<Properties<D, Real>, Real> {
    using Work = detail::Working<Real>;

public:
    MOLLIER_INLINE constexpr Properties(const detail::Solution<Work>& solution,
                                        const detail::Given<Work>& given) noexcept
        : solution_(solution), given_(given), first_(solution.liquid()),
          vapour_(solution.wet ? solution.vapour() : detail::Solution<Work>{}) {}

    /// NaN where the property is not defined.
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Real get(Property property) const noexcept {
        if (Work known{}; detail::stored(solution_, given_, property, known)) return known;
        return detail::untrapped<Real>([](const Properties* self, Property wanted)
                                           MOLLIER_INLINE_LAMBDA { return self->computed(wanted); },
                                       this, property);
    }

    template <Property property>
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Real value() const noexcept {
        static_assert(D::is_water || !water_only(property),
                      "this property is water-only, and the model is not water");
        return get(property);
    }

private:
    [[nodiscard]] MOLLIER_INLINE constexpr Real computed(Property property) const noexcept {
        if constexpr (D::has_backward_equations) {
            if (detail::follows_inputs(property))
                return detail::reconciled<D>(property, given_, solution_.p, solution_.T,
                                             detail::single_by_density<D>(solution_),
                                             [this]<Property basic>() { return of_equation(basic); });
        }
        return of_equation(property);
    }

    [[nodiscard]] MOLLIER_PER_TARGET constexpr Work of_equation(Property property) const noexcept {
        if (!solution_.wet) return first_.get(property, solution_.extrapolates);
        if (property == Property::surface_tension)
            return detail::whole_mixture_value<D, Property::surface_tension>(solution_);
        if (property == Property::equilibrium_speed_of_sound)
            return detail::whole_mixture_value<D, Property::equilibrium_speed_of_sound>(solution_);
        if (property == Property::frozen_speed_of_sound)
            return detail::frozen_speed(solution_.x, first_.get(Property::v), first_.get(Property::w),
                                        vapour_.get(Property::v), vapour_.get(Property::w));
        if (detail::mixes(property))
            return detail::mix(property, first_.get(property), vapour_.get(property), solution_.x);
        const auto x = numeric::primal(solution_.x);
        return x == 0 || x == 1 ? (x == 0 ? first_ : vapour_).get(property, solution_.extrapolates)
                                : Work(numeric::not_a_number);
    }

    detail::Solution<Work> solution_;
    detail::Given<Work> given_;
    detail::EvaluatedPhase<D, Work> first_, vapour_;
};

/// What a model's `from_*` functions return: a small value whose properties are computed when asked for. They
/// are NaN where they are not defined, and `status(property)` says why.
template <detail::Description D, Number Real = double>
class State : public detail::NamedProperties<State<D, Real>, Real> {
    using Work = detail::Working<Real>;

public:
    /// No state. As a hint it is ignored.
    MOLLIER_INLINE constexpr State() noexcept
        : solution_(detail::Solution<Work>::refused(Status::pressure_not_a_number)) {}
    MOLLIER_INLINE constexpr State(const detail::Solution<Work>& solution,
                                   const detail::Given<Work>& given) noexcept
        : solution_(solution), given_(given) {}

    [[nodiscard]] MOLLIER_INLINE constexpr bool ok() const noexcept { return solution_.status == Status::ok; }
    [[nodiscard]] MOLLIER_INLINE constexpr Status status() const noexcept { return solution_.status; }

    /// Why a property is NaN, or which limit `extrapolate` has let it pass, or ok. `kind` counts for the
    /// conductivity and what follows from it.
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Status
    status(Property property, [[maybe_unused]] Conductivity kind = Conductivity::iapws_2011) const noexcept {
        if (!solution_.exists()) return solution_.status;
        if (!detail::is_known(property) || (water_only(property) && !D::is_water))
            return Status::undefined_for_model;
        if (property == Property::x || property == Property::surface_tension)
            return solution_.wet ? Status::ok : Status::undefined_in_single_phase;
        if (detail::in_dome(solution_) && !detail::mixes(property) && !detail::of_whole_mixture(property))
            return Status::undefined_in_wet_region;
        if constexpr (D::is_water) {
            if (!water_only(property)) return Status::ok;
            const bool conducts =
                property >= Property::conductivity && property <= Property::thermal_diffusivity;
            const Property equation =
                conducts && kind == Conductivity::industrial_1985 ? Property::conductivity_1985 : property;
            const double density =
                property == Property::refractive_index ? numeric::to_double(this->rho()) : 0;
            return D::Water::status(equation, detail::unspeculated(numeric::to_double(this->p())),
                                    detail::unspeculated(numeric::to_double(solution_.T)), density,
                                    solution_.extrapolates && !ok());
        }
        return Status::ok;
    }

    /// Why `refractive_index(wavelength)` is NaN, or ok.
    template <Argument<Dimension::length> Length>
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Status status(Property property,
                                                             const Length& wavelength) const noexcept {
        const bool covered = numeric::within(numeric::to_double(detail::number_of(wavelength)),
                                             detail::wavelengths.low, detail::wavelengths.high);
        const Status otherwise = status(property);
        return otherwise == Status::ok && property == Property::refractive_index && !covered
                   ? Status::wavelength_out_of_range
                   : otherwise;
    }

    [[nodiscard]] MOLLIER_PER_TARGET constexpr Phase phase() const noexcept {
        if (!solution_.exists()) return Phase::none;
        if (solution_.wet) return Phase::wet;
        const bool compressed =
            numeric::within(numeric::to_double(solution_.p), D::p_critical, numeric::infinity);
        if (numeric::within(numeric::to_double(solution_.T), D::T_critical, numeric::infinity))
            return compressed ? Phase::supercritical : Phase::vapour;
        return compressed || detail::is_dense<D>(solution_) ? Phase::liquid : Phase::vapour;
    }

    /// The number of the model's region, or 0 for a refused state.
    [[nodiscard]] MOLLIER_PER_TARGET constexpr int region() const noexcept requires(D::has_regions) {
        return solution_.exists() ? D::region(solution_.template as<double>()) : 0;
    }

    template <Property property>
    [[nodiscard]] MOLLIER_INLINE constexpr Real value() const noexcept {
        static_assert(D::is_water || !water_only(property),
                      "this property is water-only, and the model is not water");
        if constexpr (property == Property::p || property == Property::T || property == Property::x) {
            Work known{};
            detail::stored(solution_, given_, property, known);
            return known;
        } else {
            if (Work known{}; detail::stored(solution_, given_, property, known)) return known;
            return detail::reconciled<D, property>(given_, solution_.p, solution_.T,
                                                   detail::single_by_density<D>(solution_),
                                                   [this]<Property basic>() MOLLIER_INLINE_LAMBDA {
                                                       return detail::values_at<D, basic>(solution_)[0];
                                                   });
        }
    }

    /// Several properties from one pass: `auto [h, s] = state.get<Property::h, Property::s>()`.
    template <Property... wanted>
    [[nodiscard]] MOLLIER_PER_TARGET constexpr std::array<Real, sizeof...(wanted)> get() const noexcept {
        static_assert(D::is_water || !(... || water_only(wanted)),
                      "this property is water-only, and the model is not water");
        auto values = detail::values_at<D, wanted...>(solution_);
        const auto complete = [this]<Property property>(Work& result) MOLLIER_INLINE_LAMBDA {
            if (detail::stored(solution_, given_, property, result)) return;
            if constexpr (D::has_backward_equations && detail::follows_inputs(property)) {
                if (detail::may_be_backward<D>(given_.first_property, given_.second_property,
                                               detail::single_by_density<D>(solution_)))
                    result = value<property>();
            }
        };
        std::size_t i = 0;
        (complete.template operator()<wanted>(values[i++]), ...);
        return numeric::detail::as_array_of<Real>(values);
    }

    /// A property that is chosen at run time.
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Real get(Property property) const noexcept {
        if (Work known{}; detail::stored(solution_, given_, property, known)) return known;
        return properties().get(property);
    }

    [[nodiscard]] MOLLIER_PER_TARGET constexpr Properties<D, Real> properties() const noexcept {
        return {solution_, given_};
    }

    /// (dz/dx) at constant y, among p, T, rho, v, u, h, s, g, f and either the viscosity and the conductivity
    /// or, for 0 < x < 1, the quality. At x = 0 and x = 1 it is that of the single phase. NaN where y fixes
    /// x, as p fixes T in the wet region.
    [[nodiscard]] MOLLIER_INLINE constexpr Real derivative(Property z, Property x,
                                                           Property y) const noexcept {
        if (!solution_.exists()) return Real(numeric::not_a_number);
        const auto compute = [=](const detail::Solution<Work>& held) MOLLIER_INLINE_LAMBDA {
            if constexpr (D::is_water) {
                if (detail::has_transport({z, x, y})) return detail::transport_partial<D>(held, {z, x, y});
            }
            return detail::partial(detail::linearise_for_partials<D>(held), {z, x, y}, detail::in_dome(held));
        };
        return detail::untrapped<Real>(compute, solution_);
    }

    /// dz/dx along the saturation line, at the quality of the state. NaN for a single phase.
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Real saturation_derivative(Property z,
                                                                          Property x) const noexcept {
        if (!solution_.wet || z > Property::f || x > Property::f) return Real(numeric::not_a_number);
        const auto compute = [=](const detail::Solution<Work>& held) MOLLIER_INLINE_LAMBDA {
            const detail::Linearisation<Work> linear = detail::linearise_state<D>(held);
            return detail::quotient(linear.get(z).by_T, linear.get(x).by_T);
        };
        return detail::untrapped<Real>(compute, solution_);
    }

    /// Dynamic viscosity, Pa s. Only IAPWS95 includes the critical enhancement without being asked.
    [[nodiscard]] MOLLIER_INLINE constexpr Real viscosity() const noexcept {
        return value<Property::viscosity>();
    }
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Real viscosity(Viscosity kind) const noexcept {
        return kind == Viscosity::scientific ? value<Property::viscosity_scientific>()
                                             : value<Property::viscosity_industrial>();
    }
    /// Kinematic viscosity, m2/s.
    [[nodiscard]] MOLLIER_INLINE constexpr Real kinematic_viscosity() const noexcept {
        return value<Property::kinematic_viscosity>();
    }
    /// Thermal conductivity, W/(m K).
    [[nodiscard]] MOLLIER_INLINE constexpr Real conductivity() const noexcept {
        return value<Property::conductivity>();
    }
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Real conductivity(Conductivity kind) const noexcept {
        return kind == Conductivity::industrial_1985 ? value<Property::conductivity_1985>() : conductivity();
    }
    /// Prandtl number.
    [[nodiscard]] MOLLIER_INLINE constexpr Real prandtl() const noexcept {
        return value<Property::prandtl>();
    }
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Real prandtl(Conductivity kind) const noexcept {
        return kind == Conductivity::industrial_1985 ? value<Property::prandtl_1985>() : prandtl();
    }
    /// Thermal diffusivity, m2/s.
    [[nodiscard]] MOLLIER_INLINE constexpr Real thermal_diffusivity() const noexcept {
        return value<Property::thermal_diffusivity>();
    }
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Real thermal_diffusivity(Conductivity kind) const noexcept {
        return kind == Conductivity::industrial_1985 ? value<Property::thermal_diffusivity_1985>()
                                                     : thermal_diffusivity();
    }
    /// Surface tension of a wet or saturated state, N/m.
    [[nodiscard]] MOLLIER_INLINE constexpr Real surface_tension() const noexcept {
        return value<Property::surface_tension>();
    }
    /// Static dielectric constant.
    [[nodiscard]] MOLLIER_INLINE constexpr Real dielectric_constant() const noexcept {
        return value<Property::dielectric_constant>();
    }
    /// Refractive index for sodium light, 589.26 nm.
    [[nodiscard]] MOLLIER_INLINE constexpr Real refractive_index() const noexcept {
        return value<Property::refractive_index>();
    }
    /// Refractive index for a wavelength in m.
    template <Argument<Dimension::length> Length>
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Common<Real, detail::NumberOf<Length>>
    refractive_index(const Length& wavelength) const noexcept {
        static_assert(D::is_water, "this property is water-only, and the model is not water");
        using Result = Common<Real, detail::NumberOf<Length>>;
        const double longest = solution_.extrapolates ? detail::longest_wavelength : detail::wavelengths.high;
        if (!numeric::within(numeric::to_double(detail::number_of(wavelength)), detail::wavelengths.low,
                             longest) ||
            numeric::is_nan(numeric::to_double(refractive_index())))
            return Result(numeric::not_a_number);
        return D::Water::refractive_index(Work(this->rho()), solution_.T,
                                          detail::unspeculated(detail::number_of(wavelength)));
    }

    /// The published half-width, in the property's own unit. Where it is NaN, `estimate` says why.
    [[nodiscard]] MOLLIER_PER_TARGET constexpr double uncertainty(Property property) const noexcept {
        return estimate(property).half_width;
    }
    /// That of a difference in enthalpy whose path stays in the state's zone. Vaporisation needs no `dh`.
    [[nodiscard]] MOLLIER_PER_TARGET constexpr double uncertainty(Difference difference,
                                                                  double dh = 0) const noexcept {
        return estimate(difference, dh).half_width;
    }

    /// What is published about the uncertainty of a property.
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Estimate estimate(Property property) const noexcept {
        return estimate(property, detail::sodium_wavelength);
    }
    /// The same with a wavelength in m, which counts for the refractive index.
    template <Argument<Dimension::length> Length>
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Estimate estimate(Property property,
                                                                 const Length& wavelength) const noexcept {
        const double length = numeric::to_double(detail::number_of(wavelength));
        const bool defined = status(property, length) == Status::ok;
        return look_up(property, defined ? numeric::to_double(get(property)) : numeric::not_a_number, length);
    }
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Estimate estimate(Difference difference,
                                                                 double dh = 0) const noexcept {
        return look_up(difference, dh);
    }

    /// Where the state lies, for the solvers.
    [[nodiscard]] MOLLIER_INLINE friend constexpr detail::Solution<> site_of(const State& state) noexcept {
        return state.solution_.template as<double>();
    }

    /// The vapour that a saturated liquid is in equilibrium with, for `Saturation`.
    [[nodiscard]] MOLLIER_INLINE friend constexpr State vapour_beside(const State& liquid) noexcept {
        State vapour = liquid;
        if (vapour.solution_.wet) vapour.solution_.x = Work(1.0);
        return vapour;
    }

private:
    template <class... Question>
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Estimate
    look_up([[maybe_unused]] const Question&... question) const noexcept {
        if constexpr (D::charted == detail::Charted::none) {
            return {Estimate::Kind::no_chart};
        } else {
            using numeric::to_double;
            const auto find = [this](const Question&... asked) {
                const double T = to_double(solution_.T);
                const double p_sat =
                    numeric::within(T, D::T_sat_min, D::T_critical) ? D::p_sat(T) : numeric::not_a_number;
                return D::Water::estimate(
                    D::charted,
                    {ok(), to_double(this->p()), T, to_double(this->rho()), to_double(this->x()), p_sat},
                    asked...);
            };
            return numeric::detail::untrapped(find, question...);
        }
    }

    detail::Solution<Work> solution_;
    detail::Given<Work> given_;
};

namespace detail {

template <class T, class D>
inline constexpr bool is_state_of = false;
template <Description D, Number Real>
inline constexpr bool is_state_of<State<D, Real>, D> = true;

/// What may follow the two inputs of a `from_*`: options, or a nearby state as a hint.
template <class T, class D>
concept Extra = std::same_as<T, Nothing> || std::convertible_to<T, Options> || is_state_of<T, D>;

}  // namespace detail
}  // namespace mollier
