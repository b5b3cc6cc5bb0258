// What a table has beside the properties of one phase, against its model.

#include "support/catch.hpp"
#include "tables.hpp"

namespace mollier::test {
namespace {

template <Model M>
void check_table_against_saturation() {
    using P = Property;
    const auto& table = default_table<M>();
    Random random(4);
    for (int i = sweep_size(300); i > 0; --i) {
        const double p = random.logarithmic(2 * M::p_sat_min, 1.2 * M::p_critical);
        const auto truth = i % 2 == 0
                               ? M::from_px(p, random.uniform(0.001, 0.999), homogeneous)
                               : M::from_pT(p, random.uniform(M::T_sat_min, 1.1 * M::T_critical), exact);
        if (!truth.ok() || std::abs(p / M::p_critical - 1) < 0.1) continue;
        INFO(M::name << " at " << describe(truth));
        const std::array h{truth.h()};
        const auto state = table.from_ph(p, h[0], homogeneous);
        for (const P property : {P::superheat, P::subcooling, P::equilibrium_quality, P::vapour_fraction,
                                 P::void_fraction, P::cp, P::cv, P::viscosity, P::conductivity, P::prandtl}) {
            INFO(name(property));
            REQUIRE(state.status(property) == truth.status(property));
            if (truth.status(property) != Status::ok) continue;
            // The limits of error are wider along the seams of IF97.
            const double wide = M::has_regions && p > 14e6 ? 25 : 1, value = truth.get(property);
            const double limit = detail::blends(property)                                ? 1e-3 * value
                                 : property == P::superheat || property == P::subcooling ? 2e-3
                                                                                         : 2e-5;
            CHECK_THAT(state.get(property), WithinAbs(value, wide * limit));
            std::array<double, 1> in_batch{};
            const std::array outputs{std::span<double>(in_batch)};
            table.batch(Inputs::ph, std::array{p}, h, std::array{property}, outputs, homogeneous);
            CHECK_THAT(in_batch[0], WithinAbs(state.get(property), 1e-6 * limit));
        }
        if (i % 2 == 0) CHECK(table.from_ph(p, h[0]).status(P::viscosity) == Status::undefined_in_wet_region);
    }
}

TEST_CASE("A table has superheat, the fractions and homogeneous states", "[spline]") {
    check_table_against_saturation<IAPWS95>();
    check_table_against_saturation<IF97>();
    check_table_against_saturation<R32>();
}

/// A table's state at an end of the saturation line, whose own pressure may be on either side of that end.
template <Model M>
void check_against_line(const SplineState<>& state, std::span<const double, 3> in_batch) {
    using P = Property;
    INFO(M::name << " at p = " << state.p() << ", T = " << state.T());
    REQUIRE(state.ok());
    if (state.p() > M::p_critical * (1 - 1e-10)) {
        CHECK(state.status(P::equilibrium_quality) == Status::pressure_above_critical);
        return;
    }
    const auto line = M::saturation_at_p((std::max)(state.p(), M::p_sat_min));
    const double h_liquid = line.liquid().h(), latent = line.vapour().h() - h_liquid;
    const double superheat = state.T() - line.liquid().T(), quality = (state.h() - h_liquid) / latent;
    const std::array properties{P::superheat, P::subcooling, P::equilibrium_quality};
    const std::array expected{superheat, -superheat, quality};
    for (std::size_t k = 0; k < properties.size(); ++k) {
        INFO(name(properties[k]));
        const double limit = k < 2 ? 2e-3 : 2e-5 * (1 + std::abs(quality));
        CHECK(state.status(properties[k]) == Status::ok);
        CHECK_THAT(state.get(properties[k]), WithinAbs(expected[k], limit));
        CHECK_THAT(in_batch[k], WithinAbs(expected[k], limit));
        CHECK(std::isfinite(state.derivative(properties[k], P::h, P::p)));
    }
}

template <Model M>
void check_ends_of_line() {
    using P = Property;
    const auto& table = default_table<M>();
    Random random(5);
    for (int i = sweep_size(60); i > 0; --i) {
        const bool top = i % 2 == 0;
        const double p = top ? M::p_critical - random.logarithmic(0.01, 20) : M::p_sat_min;
        const double T = M::T_critical * (top ? random.uniform(0.6, 0.9) : random.uniform(0.6, 1.1));
        const auto truth = M::from_pT(p, T, exact);
        // The lowest pressure is missed within the table's tolerance.
        const double miss = top ? 1 : 1 - random.logarithmic(1e-12, 3e-6);
        std::array<double, 3> all{};
        const auto one = [&](std::size_t k) { return std::span(&all[k], 1); };
        const std::array v{truth.v() / miss}, u{truth.u()}, pressure{p * miss}, h{truth.h()};
        table.template batch<Inputs::vu, P::superheat, P::subcooling, P::equilibrium_quality>(
            v, u, {one(0), one(1), one(2)});
        check_against_line<M>(table.from_vu(v[0], u[0]), all);
        table.template batch<Inputs::ph, P::superheat, P::subcooling, P::equilibrium_quality>(
            pressure, h, {one(0), one(1), one(2)});
        check_against_line<M>(table.from_ph(pressure[0], h[0]), all);
    }
}

TEST_CASE("A table has superheat up to both ends of the saturation line", "[spline]") {
    check_ends_of_line<IAPWS95>();
    check_ends_of_line<IF97>();
    check_ends_of_line<R32>();
}

TEST_CASE("A table has exergy, the derivatives of its properties, and second derivatives", "[spline]") {
    using P = Property;
    const auto dead = IAPWS95::from_pT(101325, 298.15);
    for (const auto& truth : {IAPWS95::from_pT(5e6, 400), IAPWS95::from_pT(1e6, 500),
                              IAPWS95::from_px(1e6, 0.3, homogeneous), IAPWS95::from_px(1e6, 1)}) {
        INFO(describe(truth));
        const auto state = default_table<IAPWS95>().from_ph(truth.p(), truth.h(), homogeneous);
        CHECK_THAT(state.exergy(dead), WithinAbs(truth.exergy(dead), 298.15 * 0.02));
        for (const P z : {P::cp, P::viscosity, P::equilibrium_speed_of_sound, P::equilibrium_quality})
            CHECK_THAT(state.derivative(z, P::h, P::p), WithinRel(truth.derivative(z, P::h, P::p), 0.01));
        CHECK_THAT(state.second_derivative(P::rho, P::h, P::p, P::h, P::p),
                   WithinRel(truth.second_derivative(P::rho, P::h, P::p, P::h, P::p), 0.01));
    }
}

TEST_CASE("A property that a table leaves to its model has the model's derivatives", "[spline]") {
    using P = Property;
    const auto check = [](const IAPWS95::State& truth, P z) {
        INFO(name(z) << " at " << describe(truth));
        const auto state = default_table<IAPWS95>().from_ph(truth.p(), truth.h());
        CHECK_THAT(state.derivative(z, P::h, P::p), WithinRel(truth.derivative(z, P::h, P::p), 1e-6));
        const auto moved = default_table<IAPWS95>().from_ph(numeric::Dual<>::variable(truth.p()), truth.h());
        CHECK_THAT(moved.get(z).derivative(), WithinRel(truth.derivative(z, P::p, P::h), 1e-3));
    };
    for (const double p : {20e6, 21.9e6, 22.05e6}) {
        for (const P z : {P::superheat, P::equilibrium_quality})
            check(IAPWS95::from_pT(p, 500), z);
    }
    check(IAPWS95::from_px(1e6, 0.005), P::frozen_speed_of_sound);
}

}  // namespace
}  // namespace mollier::test
