#pragma once

#include <mollier/thermo/dual_partials.hpp>

namespace mollier {

/// What a model's `from_*` functions return: a small value whose properties are computed when asked for. They
/// are NaN where they are not defined, and `status(property)` says why.
template <detail::Description D, Number Real = double>
class State : public detail::NamedState<State<D, Real>, Real> {
    using Work = detail::Working<Real>;

public:
    /// No state. As a hint it is ignored.
    MOLLIER_INLINE constexpr State() noexcept
        : solution_(detail::Solution<Work>::refused(Status::pressure_not_a_number)) {}
    MOLLIER_INLINE constexpr State(const detail::Solution<Work>& solution,
                                   const detail::Given<Work>& given) noexcept
        : solution_(solution), given_(given) {}

    [[nodiscard]] MOLLIER_INLINE constexpr Status status() const noexcept { return solution_.status; }

    /// Why a property is NaN, or which limit `extrapolate` has let it pass, or ok. `kind` counts for the
    /// conductivity and what follows from it.
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Status
    status(Property property, Conductivity kind = Conductivity::iapws_2011) const noexcept {
        if (!solution_.exists()) return solution_.status;
        using detail::Basis;
        if (!detail::model_has<D>(property)) return Status::undefined_for_model;
        const Status by_phase =
            detail::status_by_phase(property, solution_.wet, detail::in_dome(solution_), solution_.as_one);
        if (detail::of_isobar(property) && !solution_.wet)
            return detail::status_on_isobar<D>(property, numeric::to_double(solution_.p));
        Basis basis = detail::traits(property).basis;
        if (by_phase != Status::ok || basis == Basis::potential || basis == Basis::saturation ||
            basis == Basis::surface_tension)
            return by_phase;
        if (basis == Basis::conductivity && kind == Conductivity::industrial_1985)
            basis = Basis::conductivity_1985;
        if (!D::Transport::has(basis)) return Status::undefined_for_model;
        const double density = basis == Basis::refractive_index ? numeric::to_double(this->rho()) : 0;
        return D::Transport::status(property, basis, detail::unspeculated(numeric::to_double(this->p())),
                                    detail::unspeculated(numeric::to_double(solution_.T)), density,
                                    solution_.extrapolates && !this->ok());
    }

    using detail::NamedState<State, Real>::status;

    [[nodiscard]] MOLLIER_PER_TARGET constexpr Phase phase() const noexcept {
        if (!solution_.exists()) return Phase::none;
        if (solution_.wet) return Phase::wet;
        const bool compressed =
            numeric::detail::within(numeric::to_double(solution_.p), D::p_critical, numeric::infinity);
        if (numeric::detail::within(numeric::to_double(solution_.T), D::T_critical, numeric::infinity))
            return compressed ? Phase::supercritical : Phase::vapour;
        return compressed || detail::is_dense<D>(solution_) ? Phase::liquid : Phase::vapour;
    }

    /// The number of the model's region, or 0 for a refused state.
    [[nodiscard]] MOLLIER_PER_TARGET constexpr int region() const noexcept requires(D::has_regions) {
        return solution_.exists() ? D::region(solution_.template as<double>()) : 0;
    }

    template <Property property>
    [[nodiscard]] MOLLIER_INLINE constexpr Real value() const noexcept {
        detail::demand<D, property>();
        if constexpr (detail::is_coordinate(property)) {
            Work known{};
            detail::stored(solution_, given_, property, known);
            return known;
        } else if constexpr (detail::of_isobar(property)) {
            if (solution_.wet) return detail::whole_mixture_value<D, property>(solution_);
            const Work h = property == Property::equilibrium_quality ? Work(this->h()) : Work(0.0);
            return detail::isobar_value<D>(property, solution_.p, solution_.T, h);
        } else {
            if (Work known{}; detail::stored(solution_, given_, property, known)) return known;
            return detail::value_at<D, property>(solution_, given_);
        }
    }

    /// Several properties from one pass: `auto [h, s] = state.get<Property::h, Property::s>()`.
    template <Property... wanted>
    [[nodiscard]] MOLLIER_PER_TARGET constexpr std::array<Real, sizeof...(wanted)> get() const noexcept {
        detail::demand<D, wanted...>();
        auto values = detail::values_at<D, wanted...>(solution_);
        const auto complete = [this]<Property property>(Work& result) MOLLIER_INLINE_LAMBDA {
            if (detail::stored(solution_, given_, property, result)) return;
            if constexpr (detail::of_isobar(property)) result = value<property>();
            if constexpr (D::has_backward_equations && detail::follows_inputs(property)) {
                if (detail::may_be_backward<D>(given_.first_property, given_.second_property,
                                               detail::takes_density<D>(solution_.branch)))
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

    /// h - h0 - T0 (s - s0), the work that a stream can give on its way to a dead state, J/kg.
    template <Number Other>
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Common<Real, Other>
    exergy(const State<D, Other>& dead) const noexcept {
        return this->exergy_against(dead);
    }

    /// (dz/dx) at constant y, among the properties that the state has. At x = 0 and x = 1 it is that of the
    /// single phase. NaN where y fixes x, as p fixes T in the wet region.
    [[nodiscard]] MOLLIER_INLINE constexpr Real derivative(Property z, Property x,
                                                           Property y) const noexcept {
        return partial<true>({z, x, y});
    }

#if defined(__clang__) && !defined(__CUDACC__)
    // Clang would optimise the code for all other properties before it drops it. It prefers this overload
    // where it knows the arguments.
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wgcc-compat"
    [[nodiscard]] MOLLIER_INLINE constexpr Real derivative(Property z, Property x, Property y) const noexcept
        __attribute__((enable_if(detail::is_basic(Derivative{z, x, y}), "basic properties"))) {
        return partial<false>({z, x, y});
    }
#pragma clang diagnostic pop
#endif

    /// The same with just the code that these three need.
    template <Property z, Property x, Property y>
    [[nodiscard]] MOLLIER_INLINE constexpr Real derivative() const noexcept {
        detail::demand<D, z, x, y>();
        return partial<!detail::is_basic(Derivative{z, x, y})>({z, x, y});
    }

    /// The derivative of that by x2 at constant y2, among p, T, rho, v, u, h, s, g, f and, for 0 < x < 1, the
    /// quality.
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Real
    second_derivative(Property z, Property x, Property y, Property x2, Property y2) const noexcept {
        const auto compute = [=](const detail::Solution<Work>& held) MOLLIER_INLINE_LAMBDA {
            return detail::second_partial<D>(held, {z, x, y}, x2, y2);
        };
        return detail::untrapped<Real>(compute, solution_);
    }

    /// dz/dx along the saturation line, at the quality of the state. NaN for a single phase.
    [[nodiscard]] MOLLIER_INLINE constexpr Real saturation_derivative(Property z, Property x) const noexcept {
        return slope_of_line<true>(z, x);
    }

    /// The same with just the code that these two need.
    template <Property z, Property x>
    [[nodiscard]] MOLLIER_INLINE constexpr Real saturation_derivative() const noexcept {
        detail::demand<D, z, x>();
        return slope_of_line < !detail::is_basic(z) || !detail::is_basic(x) > (z, x);
    }

    using detail::NamedState<State, Real>::refractive_index;
    /// Refractive index for a wavelength in m.
    template <detail::Argument<units::Kind::length> Length>
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Common<Real, detail::NumberOf<Length>>
    refractive_index(const Length& wavelength) const noexcept {
        detail::demand<D, Property::refractive_index>();
        using Result = Common<Real, detail::NumberOf<Length>>;
        const double longest = solution_.extrapolates ? detail::longest_wavelength : detail::wavelengths.high;
        if (!numeric::detail::within(numeric::to_double(detail::number_of(wavelength)),
                                     detail::wavelengths.low, longest) ||
            numeric::is_nan(numeric::to_double(refractive_index())))
            return Result(numeric::not_a_number);
        return D::Transport::refractive_index(Work(this->rho()), solution_.T,
                                              detail::unspeculated(detail::number_of(wavelength)));
    }

    /// Where the state lies, for the solvers.
    [[nodiscard]] MOLLIER_INLINE friend constexpr detail::Solution<>
    solution_of(const State& state) noexcept {
        return state.solution_.template as<double>();
    }

    /// Its inputs, and the state with another status, for processes.
    [[nodiscard]] MOLLIER_INLINE friend constexpr detail::Given<Work> inputs_of(const State& state) noexcept {
        return state.given_;
    }
    [[nodiscard]] MOLLIER_INLINE friend constexpr State with_status(const State& state,
                                                                    Status status) noexcept {
        return {state.solution_.with(status), state.given_};
    }

    /// The vapour that a saturated liquid is in equilibrium with, for `Saturation`.
    [[nodiscard]] MOLLIER_INLINE friend constexpr State vapour_beside(const State& liquid) noexcept {
        State vapour = liquid;
        if (vapour.solution_.wet) vapour.solution_.x = Work(1.0);
        return vapour;
    }

private:
    friend detail::NamedState<State, Real>;

    template <bool with_duals>
    [[nodiscard]] MOLLIER_INLINE constexpr Real partial(Derivative wanted) const noexcept {
        if (!solution_.exists()) return Real(numeric::not_a_number);
        const auto compute = [=](const detail::Solution<Work>& held) MOLLIER_INLINE_LAMBDA {
            return detail::partial_of<D, with_duals>(held, detail::linearise_for_partials<D>(held), wanted);
        };
        return detail::untrapped<Real>(compute, solution_);
    }

    template <bool with_duals>
    [[nodiscard]] MOLLIER_INLINE constexpr Real slope_of_line(Property z, Property x) const noexcept {
        if (!solution_.wet) return Real(numeric::not_a_number);
        const auto compute = [=](const detail::Solution<Work>& held) MOLLIER_INLINE_LAMBDA {
            return detail::along_line<D, with_duals>(held, z, x);
        };
        return detail::untrapped<Real>(compute, solution_);
    }

    template <detail::Value... Question>
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Estimate
    look_up([[maybe_unused]] const Question&... question) const noexcept {
        if constexpr (D::charted == detail::Charted::none) {
            return {Estimate::Kind::no_chart};
        } else {
            using numeric::to_double;
            const auto find = [this](const Question&... asked) {
                const double T = to_double(solution_.T);
                const double p_sat = numeric::detail::within(T, D::T_sat_min, D::T_critical)
                                         ? D::p_sat(T)
                                         : numeric::not_a_number;
                return D::Transport::estimate(D::charted,
                                              {this->ok(), to_double(this->p()), T, to_double(this->rho()),
                                               to_double(this->x()), p_sat},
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
