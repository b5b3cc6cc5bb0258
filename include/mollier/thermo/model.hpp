#pragma once

#include <mollier/thermo/flash.hpp>
#include <mollier/thermo/lift.hpp>
#include <mollier/thermo/named_inputs.hpp>

namespace mollier {

/// What IF97, IAPWS95, R32 and Sato1966 have in common. Every `from_*` is there if `from_pT` is.
template <class M>
concept Model = requires(double a, Inputs inputs, Options options, typename M::State state) {
    { M::from_pT(a, a) } -> std::same_as<typename M::State>;
    { M::from_ph(a, a, options, state) } -> std::same_as<typename M::State>;
    { M::template from<Inputs::vu>(a, a, options) } -> std::same_as<typename M::State>;
    { M::from(inputs, a, a, options) } -> std::same_as<typename M::State>;
    { M::p_sat(a) } -> std::same_as<double>;
    { M::T_sat(a) } -> std::same_as<double>;
    { M::ideal_gas(a, a).cp() } -> std::same_as<double>;
    { state.status() } -> std::same_as<Status>;
    { state.phase() } -> std::same_as<Phase>;
    { state.get(Property::h) } -> std::same_as<double>;
    { M::name } -> std::convertible_to<const char*>;
    { M::is_water&& M::has_regions } -> std::same_as<bool>;
    { M::R + M::molar_mass + M::T_critical + M::p_critical + M::rho_critical } -> std::same_as<double>;
    { M::T_min + M::T_max + M::p_max + M::T_sat_min + M::p_sat_min } -> std::same_as<double>;
};

namespace detail {

/// The public face of a description. No call allocates, throws or keeps anything.
template <Description D>
class ModelOf : public NamedInputs<ModelOf<D>, D> {
public:
    using State = mollier::State<D>;
    template <Number Real>
    using StateIn = mollier::State<D, Real>;

    static constexpr const char* name = D::name;
    static constexpr bool is_water = D::is_water;
    static constexpr bool has_regions = D::has_regions;
    /// Specific gas constant in J/(kg K), and molar mass in kg/mol.
    static constexpr double R = D::R;
    static constexpr double molar_mass = D::molar_mass;
    static constexpr double T_critical = D::T_critical;
    static constexpr double p_critical = D::p_critical;
    static constexpr double rho_critical = D::rho_critical;
    /// The lower end of the saturation line.
    static constexpr double T_sat_min = D::T_sat_min;
    static constexpr double p_sat_min = D::p_sat_min;
    /// The extremes of the range, which need not be a rectangle.
    static constexpr double T_min = D::T_min;
    static constexpr double T_max = D::T_max;
    static constexpr double p_max = D::p_max;

    /// The state of an input pair. After the inputs may follow `Options`, a nearby state as a hint, or both.
    template <Inputs inputs, Number A, Number B, Extra<D> E = Nothing, Extra<D> F = Nothing>
    [[nodiscard]] MOLLIER_INLINE static constexpr StateIn<Common<A, B>>
    from(const A& first, const B& second, const E& extra = {}, const F& more = {}) noexcept {
        using Real = Common<A, B>;
        const auto a = static_cast<Real>(first);
        const auto b = static_cast<Real>(second);
        const Site<> site = locate<inputs>(numeric::to_double(a), numeric::to_double(b), extra, more);
        if constexpr (std::same_as<Real, double>) {
            return {site, given(inputs, site, a, b)};
        } else {
            return {lift<D>(site, target_of<inputs>(solver_input<first_input(inputs)>(a),
                                                    solver_input<second_input(inputs)>(b))),
                    given(inputs, site, a, b)};
        }
    }

    /// The same for a pair that is chosen at run time.
    template <std::convertible_to<Options> Flags = Options>
    [[nodiscard]] static constexpr State from(Inputs inputs, double a, double b,
                                              const Flags& options = {}) noexcept {
        State state(Site<>::refused(Status::invalid_options), {});
        [&]<std::size_t... i>(std::index_sequence<i...>) {
            static_cast<void>(
                (... || (inputs == static_cast<Inputs>(i) &&
                         (state = from<static_cast<Inputs>(i)>(a, b, Options(options)), true))));
        }
        (std::make_index_sequence<input_count>{});
        return state;
    }

    /// Saturation pressure. NaN outside T_sat_min to T_critical.
    template <Argument<Dimension::temperature> A>
    [[nodiscard]] MOLLIER_INLINE static constexpr Common<NumberOf<A>> p_sat(const A& temperature) noexcept {
        const auto T = number_of(temperature);
        if constexpr (std::same_as<decltype(T), const double>) {
            if (numeric::within(T, T_sat_min, T_critical)) return D::p_sat(T);
            return numeric::within(T, T_sat_lowest<D>, T_sat_min) ? D::p_sat(double{T_sat_min})
                                                                  : numeric::not_a_number;
        } else {
            return from<Inputs::Tx>(T, 0.0).p();
        }
    }

    /// Saturation temperature. NaN outside p_sat_min to p_critical.
    template <Argument<Dimension::pressure> A>
    [[nodiscard]] MOLLIER_INLINE static constexpr Common<NumberOf<A>> T_sat(const A& pressure) noexcept {
        const auto p = number_of(pressure);
        if constexpr (std::same_as<decltype(p), const double>) {
            return numeric::within(p, p_sat_min, p_critical) ? D::T_sat(p) : numeric::not_a_number;
        } else {
            return from<Inputs::px>(p, 0.0).T();
        }
    }

    /// The ideal-gas state, on the model's zero of energy and entropy. NaN outside T_min to T_max and p_max.
    template <Argument<Dimension::pressure> A, Argument<Dimension::temperature> B>
    [[nodiscard]] static constexpr Gibbs<Common<NumberOf<A>, NumberOf<B>>>
    ideal_gas(const A& pressure, const B& temperature) noexcept {
        using Real = Common<NumberOf<A>, NumberOf<B>>;
        const auto p = static_cast<Real>(number_of(pressure));
        const auto T = static_cast<Real>(number_of(temperature));
        if (!numeric::within(numeric::to_double(p), p_floor, p_max) ||
            !numeric::within(numeric::to_double(T), T_min, T_max)) {
            const Real none(numeric::not_a_number);
            return {R, none, none, {none, none, none, none, none, none, none}};
        }
        return visit<D>(D::ideal_branch(numeric::to_double(T)),
                        [&]<Equation E>(E) { return evaluate<typename D::template IdealGas<E>>(p, T); });
    }

    /// The mean isobaric heat capacity of the ideal gas between 273.15 K and T, J/(kg K).
    template <Argument<Dimension::temperature> A>
    [[nodiscard]] static constexpr Common<NumberOf<A>> mean_ideal_cp(const A& temperature) noexcept {
        constexpr double T0 = 273.15;
        const auto T = number_of(temperature);
        const double rise = numeric::abs(numeric::to_double(T) - T0);
        // Over a short span the difference of the enthalpies would cancel.
        if (numeric::within(rise, 0, 0.01) && numeric::to_double(T) >= T_min)
            return ideal_gas(1.0, (T + T0) / 2.0).cp();
        return (ideal_gas(1.0, T).h() - ideal_gas(1.0, T0).h()) / (T - T0);
    }

    /// For `batch`.
    friend constexpr D description_of(const ModelOf& /*model*/) noexcept { return {}; }

private:
    template <Inputs inputs, Extra<D> E, Extra<D> F>
    MOLLIER_INLINE static constexpr Site<> locate(double a, double b, [[maybe_unused]] const E& extra,
                                                  [[maybe_unused]] const F& more) noexcept {
        static_assert(!(is_state_of<E, D> && is_state_of<F, D>), "a flash takes one hint");
        [[maybe_unused]] const Options options = options_in(extra) | options_in(more);
        if constexpr (is_state_of<E, D>) {
            return flash<D, inputs>(a, b, options, site_of(extra));
        } else if constexpr (is_state_of<F, D>) {
            return flash<D, inputs>(a, b, options, site_of(more));
        } else if constexpr (std::same_as<E, Nothing> && std::same_as<F, Nothing>) {
            return flash<D, inputs>(a, b);
        } else {
            return flash<D, inputs>(a, b, options);
        }
    }

    template <Extra<D> E>
    MOLLIER_INLINE static constexpr Options options_in([[maybe_unused]] const E& extra) noexcept {
        if constexpr (std::convertible_to<E, Options>) {
            return extra;
        } else {
            return {};
        }
    }
};

}  // namespace detail
}  // namespace mollier
