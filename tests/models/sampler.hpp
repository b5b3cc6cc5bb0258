#pragma once

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <mollier/thermo/model.hpp>
#include <ostream>
#include <random>
#include <sstream>
#include <vector>

namespace mollier::test {

/// States per pair in a sweep: the environment's MOLLIER_SWEEP, or what suits a quick run.
inline int sweep_size(int quick) {
    const char* text = std::getenv("MOLLIER_SWEEP");
    return text != nullptr ? static_cast<int>(std::strtol(text, nullptr, 10)) : quick;
}

/// The same numbers with every standard library.
class Random {
public:
    explicit Random(std::uint64_t seed) : engine_(seed) {}
    std::uint64_t bits() { return engine_(); }
    std::size_t index(std::size_t count) { return static_cast<std::size_t>(engine_() % count); }
    double uniform(double low, double high) {
        return low + (high - low) * static_cast<double>(engine_() >> 11U) * 0x1p-53;
    }
    double logarithmic(double low, double high) { return std::exp(uniform(std::log(low), std::log(high))); }
    /// 0, or a relative distance of either sign from rounding up to `most`.
    double offset(double most = 1e-2) {
        return index(5) == 0 ? 0 : logarithmic(1e-15, most) * (index(2) == 0 ? -1 : 1);
    }

private:
    std::mt19937_64 engine_;
};

/// A line where two equations meet, or a limit that is not one of the model's constants: a point on it for a
/// share from 0 to 1.
struct Place {
    double p, T;
};
using Boundary = Place (*)(double share);

/// Valid states of a model. A third of them hug its boundaries.
template <Model M>
class Sampler {
public:
    using State = typename M::State;

    Sampler(std::uint64_t seed, std::vector<Boundary> boundaries)
        : random_(seed), boundaries_(std::move(boundaries)) {}

    State any() {
        return valid([&] {
            return random_.index(3) == 0
                       ? hugging()
                       : (random_.index(4) == 0 ? inside_dome()
                                                : M::from_pT(pressure(), temperature(), exact));
        });
    }
    State wet() {
        return valid([&] { return random_.index(3) == 0 ? on_dome_edge() : inside_dome(); });
    }

private:
    template <class Draw>
    State valid(const Draw& draw) {
        for (;;) {
            if (const State state = draw(); state.ok()) return state;
        }
    }

    double pressure() {
        const std::size_t kind = random_.index(20);
        if (kind == 0) return random_.logarithmic(1e-200, 1);
        return kind < 12 ? random_.logarithmic(1, M::p_max)
                         : random_.uniform(0, std::min(M::p_max, kind < 18 ? 5 * M::p_critical : M::p_max));
    }
    double temperature() {
        return random_.uniform(M::T_min, random_.index(3) == 0 ? M::T_max : 1.25 * M::T_critical);
    }
    double saturation_temperature() { return random_.uniform(M::T_sat_min, M::T_critical); }
    double quality() { return random_.index(4) == 0 ? random_.logarithmic(1e-8, 1) : random_.uniform(0, 1); }
    double share() { return random_.index(4) == 0 ? end_of_unit_range() : random_.uniform(0, 1); }
    double end_of_unit_range() {
        return std::abs(static_cast<double>(random_.index(2)) - std::abs(random_.offset()));
    }

    State inside_dome() { return M::from_Tx(saturation_temperature(), quality()); }

    State on_dome_edge() {
        double T = random_.index(2) == 0 ? M::T_critical : M::T_sat_min;
        if (!boundaries_.empty() && random_.index(3) == 0)
            T = boundaries_[random_.index(boundaries_.size())](0).T;
        if (random_.index(3) == 0) return M::from_Tx(saturation_temperature(), end_of_unit_range());
        return M::from_Tx(T * (1 + random_.offset()), share());
    }

    State near(double p, double T) {
        return M::from_pT(p * (1 + random_.offset()), T * (1 + random_.offset()), exact);
    }

    State hugging() {
        switch (random_.index(6)) {
        case 0: {
            const double T = M::T_sat_min + share() * (M::T_critical - M::T_sat_min);
            return near(M::p_sat(T), T);
        }
        case 1: return on_dome_edge();
        case 2:
            if (random_.index(2) == 0) return near(M::p_critical, M::T_critical);
            return M::from_Trho(M::T_critical * (1 + random_.offset()),
                                M::rho_critical * (1 + random_.offset(0.3)));
        case 3: {
            const double p = random_.index(3) == 0 ? M::p_max : pressure();
            const double T =
                random_.index(3) == 0 ? temperature() : (random_.index(2) == 0 ? M::T_min : M::T_max);
            const State limit = M::from_pT(p, T, exact | clamp);
            return near(limit.p(), limit.T());
        }
        default:
            if (boundaries_.empty()) return on_dome_edge();
            const Place place = boundaries_[random_.index(boundaries_.size())](share());
            return near(place.p, place.T);
        }
    }

    Random random_;
    std::vector<Boundary> boundaries_;
};

template <class State>
std::string describe(const State& state) {
    std::ostringstream text;
    text.precision(17);
    text << "{p " << state.p() << ", T " << state.T() << ", rho " << state.rho() << ", x " << state.x()
         << ", " << name(state.phase()) << ", " << message(state.status()) << "}";
    return text.str();
}

}  // namespace mollier::test
