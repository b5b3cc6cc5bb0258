// A pipe of water at 7 MPa and 502 K bursts at one end. A wave runs in at the liquid's speed of sound, and
// the water flashes behind it. The flow is solved on a spline table and again on the equations.
//
//     pipe_blowdown [CELLS [MILLISECONDS]]

#include "pipe_blowdown/pipe.hpp"

#include <mollier/if97.hpp>
#include <mollier/spline_table.hpp>

#include <cfenv>
#include <cstdio>
#include <cstdlib>

namespace {

using mollier::IF97;
using mollier::Property;

constexpr double length = 4, p_start = 7e6, T_start = 502, p_outside = 1e5;

struct Run {
    /// In s, and the pressures then at the closed end and in the middle.
    std::vector<double> times, closed_end, middle;
    double wave_speed = 0, mass_error = 0, energy_error = 0;
};

template <class Water, class Equation>
Run run(const Water& water, const Equation& equation, std::size_t cells, double duration) {
    const auto inside = water.from_pT(p_start, T_start), outside = water.from_pT(p_outside, 400.0);
    blowdown::Pipe pipe(length, cells, {inside.rho(), inside.u()}, {outside.rho(), outside.u()});
    const blowdown::Conserved before = pipe.total();
    Run result;
    // The wave has passed a gauge when the pressure there is half way down to saturation.
    const double half_way = (p_start + IF97::p_sat(T_start)) / 2;
    double transit = 0, time = 0, longest = pipe.update(equation);
    for (int record = 0; time < duration; ++record) {
        const double until = std::min(0.5e-3 * std::pow(10.0, record / 40.0), duration);
        while (time < until) {
            const double dt = std::min(longest, until - time);
            if (pipe.pressure(0.75) < half_way && pipe.pressure(0.25) >= half_way) transit += dt;
            pipe.advance(dt);
            time = dt < longest ? until : time + dt;
            longest = pipe.update(equation);
        }
        result.times.push_back(time);
        result.closed_end.push_back(pipe.pressure(0));
        result.middle.push_back(pipe.pressure(0.5));
    }
    result.wave_speed = 0.5 * length / transit;
    result.mass_error = pipe.total().mass / before.mass - 1;
    result.energy_error = pipe.total().energy / before.energy - 1;
    return result;
}

/// NaN unless the whole text is a number.
double number(const char* text) {
    char* end = nullptr;
    const double value = std::strtod(text, &end);
    return end != text && *end == '\0' ? value : std::nan("");
}

}  // namespace

int main(int count, char** arguments) {
    const double cells = count > 1 ? number(arguments[1]) : 40;
    const double duration = 1e-3 * (count > 2 ? number(arguments[2]) : 50);
    if (count > 3 || !(cells >= 40 && cells <= 100'000 && std::fmod(cells, 4) == 0) ||
        !(duration >= 5e-3 && duration <= 0.5)) {
        std::fputs("Give a multiple of 4 from 40 to 100000 for the cells, and 5 to 500 milliseconds.\n",
                   stderr);
        return 2;
    }
#if defined(__GLIBC__)
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
#endif
    const mollier::SplineTable<IF97> table({.p_max = 8e6, .T_max = 520});
    std::size_t refused = 0;
    const Run on_table = run(
        table,
        [&](auto v, auto u, auto p, auto w) {
            refused += table.batch<mollier::Inputs::vu, Property::p, Property::equilibrium_speed_of_sound>(
                v, u, {p, w});
        },
        static_cast<std::size_t>(cells), duration);
    const Run on_equations = run(
        IF97{},
        [&](auto v, auto u, auto p, auto w) {
            for (std::size_t i = 0; i < v.size(); ++i) {
                const auto state = IF97::from_vu(v[i], u[i]);
                refused += state.ok() ? 0U : 1U;
                p[i] = state.p();
                w[i] = state.equilibrium_speed_of_sound();
            }
        },
        static_cast<std::size_t>(cells), duration);

    if (refused > 0) {
        std::fprintf(stderr, "%zu states were refused.\n", refused);
        return 1;
    }

    std::puts("    t/ms   p/MPa at the closed end: table, IF97   in the middle: table, IF97");
    double difference = 0;
    for (std::size_t i = 0; i < on_table.times.size(); ++i) {
        std::printf("%8.2f %28.5f %8.5f %20.5f %8.5f\n", 1e3 * on_table.times[i],
                    on_table.closed_end[i] / 1e6, on_equations.closed_end[i] / 1e6, on_table.middle[i] / 1e6,
                    on_equations.middle[i] / 1e6);
        difference = std::max({difference, std::abs(on_table.closed_end[i] / on_equations.closed_end[i] - 1),
                               std::abs(on_table.middle[i] / on_equations.middle[i] - 1)});
    }
    const double w = IF97::from_pT(p_start, T_start).w();
    std::printf("The pressures differ by at most %.1e.\n", difference);
    std::printf("The first wave travels at %.0f m/s; the speed of sound is %.0f m/s.\n", on_table.wave_speed,
                w);
    std::printf("Mass is conserved to %.0e, and energy to %.0e.\n", on_table.mass_error,
                on_table.energy_error);
    const bool sound = difference < 1e-3 && std::abs(on_table.wave_speed / w - 1) < 0.04 &&
                       std::abs(on_table.mass_error) < 1e-13 && std::abs(on_table.energy_error) < 1e-13;
    return sound ? 0 : 1;
}
