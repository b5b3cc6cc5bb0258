#pragma once

// What every number type of another library must pass. A `Tool` has the type `Real`, and `gradient(f, a, b)`
// gives the value and the two derivatives of each result of f(a, b).

#include <mollier/iapws95.hpp>
#include <mollier/if97.hpp>
#include <mollier/r32.hpp>
#include <mollier/sato1966.hpp>

#include <cmath>
#include <cstdio>
#include <vector>

namespace mollier::test {

struct Gradient {
    double value, by_a, by_b;
};

template <class Tool>
class Checks {
    using Real = typename Tool::Real;
    using Results = std::vector<Real>;
    using P = Property;

public:
    /// The exit status of the program.
    static int run(const char* tool) {
        Checks checks;
        checks.published();
        checks.template model<IF97>();
        checks.template model<IAPWS95>();
        checks.template model<R32>();
        checks.template model<Sato1966>();
        checks.template model<Sato1966Canonical>();
        checks.viscosity_slope();
        checks.single_equations();
        std::printf("%s: %d comparisons, %d failed\n", tool, checks.count_, checks.failed_);
        return checks.failed_ == 0 ? 0 : 1;
    }

private:
    void expect(const char* what, std::size_t index, double found, double expected, double tolerance) {
        ++count_;
        if (std::abs(found - expected) <= tolerance) return;
        ++failed_;
        std::printf("%s, result %zu at (%.9g, %.9g): %.12g, not %.12g\n", what, index, a_, b_, found,
                    expected);
    }

    /// The derivatives are compared as changes for a relative change of an input.
    void expect(const char* what, std::size_t index, const Gradient& found, const Gradient& expected,
                double tolerance) {
        if (std::isnan(expected.value)) return expect(what, index, std::isnan(found.value) ? 1 : 0, 1, 0);
        const double scale =
            std::abs(expected.value) + std::abs(a_ * expected.by_a) + std::abs(b_ * expected.by_b);
        expect(what, index, found.value, expected.value, 1e-10 * scale);
        expect(what, index, a_ * found.by_a, a_ * expected.by_a, tolerance * scale);
        expect(what, index, b_ * found.by_b, b_ * expected.by_b, tolerance * scale);
    }

    template <class F>
    std::vector<Gradient> gradient(const F& f, double a, double b) {
        a_ = a;
        b_ = b;
        return Tool::gradient(f, a, b);
    }

    /// IAPWS-IF97, Table 5, and IAPWS R6-95(2018), Table 7.
    void published() {
        const Gradient h = gradient(
            [](const Real& p, const Real& T) {
                static_assert(std::same_as<decltype(IF97::from_pT(2.0 * p, T).h()), Real>);
                static_assert(std::same_as<decltype(IF97::from_pT(p, 500)), IF97::StateIn<Real>>);
                return Results{IF97::from_pT(2.0 * p, T).h()};
            },
            1.5e6, 500)[0];
        expect("h", 0, h.value, 975542.239, 5e-4);
        expect("cp", 0, h.by_b, 4655.80682, 5e-6);
        const Gradient u =
            gradient([](const Real& T, const Real& rho) { return Results{IAPWS95::from_Trho(T, rho).u()}; },
                     500, 838.025)[0];
        expect("cv", 0, u.by_a, 3221.06219, 5e-6);
    }

    /// Against the analytic derivatives of the state in `double`.
    template <class M, Inputs inputs>
    void pair(const typename M::State& state) {
        constexpr P first = first_input(inputs), second = second_input(inputs);
        const bool wet = state.phase() == Phase::wet;
        if (wet ? inputs == Inputs::pT : second == P::x) return;
        const double a = state.get(first), b = state.get(second);
        const auto plain = M::template from<inputs>(a, b, exact | first_root);
        static constexpr P wanted[] = {P::p, P::T, P::rho, P::h, P::s};
        const auto found = gradient(
            [](const Real& x, const Real& y) {
                const auto all = M::template from<inputs>(2.0 * x - x, y, exact | first_root).properties();
                Results results;
                for (const P property : wanted)
                    results.push_back(all.get(property));
                return results;
            },
            a, b);
        expect(M::name, 0, plain.ok() ? 1 : 0, 1, 0);
        for (std::size_t i = 0; i < found.size(); ++i) {
            const P z = wanted[i];
            expect(M::name, i, found[i],
                   {plain.get(z), plain.derivative(z, first, second), plain.derivative(z, second, first)},
                   1e-8);
        }
    }

    /// Against central differences in `double`. f takes any number type.
    template <class F>
    void differenced(const char* what, double a, double b, const F& f) {
        const auto found = gradient([&](const Real& x, const Real& y) { return f(x, y, Results{}); }, a, b);
        const auto at = [&](double x, double y) { return f(x, y, std::vector<double>{}); };
        constexpr double step = 1e-6;
        const auto middle = at(a, b), left = at(a * (1 - step), b), right = at(a * (1 + step), b),
                   below = at(a, b * (1 - step)), above = at(a, b * (1 + step));
        for (std::size_t i = 0; i < middle.size(); ++i) {
            expect(what, i, found[i],
                   {middle[i], (right[i] - left[i]) / (2 * step * a), (above[i] - below[i]) / (2 * step * b)},
                   2e-6);
        }
    }

    template <class M>
    void model() {
        const double p = M::p_critical, T = M::T_critical;
        for (const auto& state :
             {M::from_pT(p / 2, 0.7 * T), M::from_pT(p / 100, 1.1 * T), M::from_pT(1.4 * p, 1.03 * T),
              M::from_Tx(0.8 * T, 0.2), M::from_Tx(0.98 * T, 0.6)}) {
            [&]<std::size_t... i>(std::index_sequence<i...>) {
                (pair<M, static_cast<Inputs>(i)>(state), ...);
            }
            (std::make_index_sequence<input_count>{});
            differenced(M::name, state.T(), state.rho(), [](const auto& t, const auto& rho, auto results) {
                const auto at = M::from_Trho(t, rho);
                for (std::size_t i = 0; i < all_properties.size(); ++i)
                    results.push_back(at.get(all_properties[i]));
                const auto [h, s] = at.template get<P::h, P::s>();
                results.insert(results.end(), {h, s, at.u(), at.template derivative<P::p, P::u, P::v>(),
                                               at.template saturation_derivative<P::p, P::T>()});
                results.push_back(at.frozen_speed_of_sound());
                if constexpr (M::is_water) results.push_back(at.refractive_index(1e-9 * t));
                return results;
            });
        }
        differenced(M::name, p / 3, 0.9 * T, [](const auto& a, const auto& b, auto results) {
            // One input is a constant here, for which Eigen may have no derivatives at all.
            results = {M::from_pT(a, 0.7 * M::T_critical, exact).h(),
                       M::from_px(1e6, b / 1000.0).s(),
                       M::p_sat(b - 1.0),
                       M::T_sat(a / 2.0),
                       M::ideal_gas(a / 2.0, b).s(),
                       M::ideal_gas(1e5, b).w(),
                       M::mean_ideal_cp(b + 1.0),
                       M::saturation_at_p(a / 2.0).h_vaporisation(),
                       M::saturation_at_T(b - 1.0).dp_dT()};
            return results;
        });
    }

    /// `derivative` runs dual numbers through the viscosity, around those of the number type.
    void viscosity_slope() {
        const auto found = gradient(
            [](const Real& p, const Real& T) {
                const auto state = IF97::from_pT(p, T);
                return Results{state.viscosity(), state.derivative(P::viscosity, P::T, P::p)};
            },
            3e6, 500);
        expect("viscosity", 0, found[0].by_b / found[1].value, 1, 1e-7);
    }

    /// Each has an expression among its arguments.
    void single_equations() {
        differenced("IF97", 1, 1, [](const auto& a, const auto& b, auto results) {
            using namespace if97;
            results = {region1::properties(3e6 * a, 300.0 * b).w(),
                       region2::properties(3500.0 * a, 300).cv(),
                       region3::properties(500.0 * a, 650.0 * b).cp(),
                       region5::properties(5e5, 1500.0 * b).s(),
                       metastable::properties(1e6 * a, 450.0 * b).h(),
                       region4::p_sat(500.0 * a),
                       region4::T_sat(1e6 * a),
                       b23::p_T(650.0 * a),
                       b23::T_p(2e7 * a),
                       b23::T_hs(2.6e6 * a, 5100.0 * b),
                       b13::h_s(3600.0 * a),
                       region1::T_ph(3e6 * a, 5e5 * b),
                       region1::T_ps(3e6 * a, 500.0 * b),
                       region1::p_hs(9e4 * a, 10.0 * b),
                       region2::T_ph(5e6 * a, 3.5e6 * b),
                       region2::T_ps(1e5 * a, 7500.0 * b),
                       region2::p_hs(2.8e6 * a, 6500.0 * b),
                       region2::p2bc(3.5e6 * a),
                       region2::h2bc(9e7 * a),
                       region2::h2ab(7000.0 * a),
                       region3::T_ph(2e7 * a, 1.7e6 * b),
                       region3::v_ph(2e7 * a, 2.5e6 * b),
                       region3::T_ps(2e7 * a, 3800.0 * b),
                       region3::v_ps(2e7 * a, 5000.0 * b),
                       region3::p_hs(1.7e6 * a, 3800.0 * b),
                       region3::h3ab(25e6 * a),
                       region3::v_pT(5e7 * a, 630.0 * b),
                       region3f::v_pT(3e7 * a, 690.0 * b),
                       region3::T3ab(4e7 * a),
                       region3::T3ef(4e7 * a),
                       region4::T_hs(1.8e6 * a, 5300.0 * b),
                       region4::p_sat3_h(1.7e6 * a),
                       region4::p_sat3_s(3800.0 * a),
                       region4::h_liquid1_s(2000.0 * a),
                       region4::h_liquid3a_s(4000.0 * a),
                       region4::h_vapour2ab_s(7000.0 * a),
                       region4::h_vapour2c3b_s(5000.0 * a),
                       conductivity(222.0 * a, 650.0 * b)};
            return results;
        });
        differenced("water", 1, 1, [](const auto& a, const auto& b, auto results) {
            using namespace water;
            using namespace water::detail;
            using namespace mollier::transport::detail;
            results = {viscosity(998.0 * a, 298.15 * b),
                       viscosity(998, 298.15 * b),
                       conductivity_1985(998.0 * a, 298.15 * b),
                       conductivity_dilute(500.0 * a),
                       conductivity_density_factor(998.0 * a, 298.15 * b),
                       dielectric_constant(998.0 * a, 298.15 * b),
                       dielectric_constant(998.0 * a, 300),
                       refractive_index(998.0 * a, 298.15 * b, 5e-7 * a),
                       surface_tension(300.0 * a),
                       melting_pressure(Ice::III, 254.0 * a),
                       melting_pressure(Ice::VII, 550.0 * a),
                       sublimation_pressure(230.0 * a),
                       reference_drho_dp(300.0 * a),
                       viscosity_enhancement<critical_viscosity>(1e-9 * a),
                       correlation_length<fluctuations>(300.0 * a, 650.0 * b, 1e-3 * a, 1e-6 * b),
                       conductivity_enhancement<fluctuations, critical_conductivity>(
                           300.0 * a, 650.0 * b, 5e4 * a, 4e3 * b, 4e-5 * a, 1e-9 * b)};
            return results;
        });
        differenced("others", 1, 1, [](const auto& a, const auto& b, auto results) {
            using Equation = iapws95::Equation;
            results = {Equation::properties(838.0 * a, 500.0 * b).w(),
                       Equation::ideal(2.6 * a, 1.3 * b).tt,
                       Equation::residual(1.1 * a, 0.99 * b).dt,
                       Equation::second_virial(600.0 * a),
                       Equation::third_virial(600.0 * a),
                       iapws95::viscosity(322.0 * a, 650.0 * b),
                       iapws95::conductivity(322.0 * a, 650.0 * b),
                       r32::Equation::properties(20.0 * a, 300.0 * b).cp(),
                       sato1966::function_A(1e7 * a, 400.0 * b).h(),
                       sato1966::function_B(1e5 * a, 500.0 * b).s(),
                       sato1966::function_C(300.0 * a, 660.0 * b).p(),
                       sato1966::function_D(550.0 * a, 635.0 * b).p(),
                       iapws95::ancillary::p_sat(500.0 * a),
                       iapws95::ancillary::rho_liquid(500.0 * a),
                       iapws95::ancillary::rho_vapour(500.0 * a),
                       sato1966::function_S(400.0 * a),
                       sato1966::boundary_pressure(700.0 * a)};
            return results;
        });
    }

    double a_ = 0, b_ = 0;
    int count_ = 0, failed_ = 0;
};

}  // namespace mollier::test
