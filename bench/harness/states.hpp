#pragma once

#include <mollier/thermo/property.hpp>

#include <array>
#include <cmath>
#include <random>
#include <string>
#include <vector>

namespace mollier::bench {

inline constexpr std::size_t sample_size = 4096;

/// Seeded numbers that are the same with every standard library.
class Random {
public:
    double uniform(double low, double high) {
        return low + (high - low) * static_cast<double>(bits_() >> 11U) * 0x1p-53;
    }
    double log_uniform(double low, double high) { return low * std::pow(high / low, uniform(0, 1)); }
    std::size_t below(std::size_t limit) { return bits_() % limit; }

private:
    std::mt19937_64 bits_{1997};
};

/// A sample of states, as one array for each property that can be an input.
struct States {
    std::string name;
    std::array<std::vector<double>, static_cast<std::size_t>(Property::x) + 1> columns = {};

    const std::vector<double>& operator[](Property property) const {
        return columns.at(static_cast<std::size_t>(property));
    }
    std::size_t size() const { return columns.front().size(); }

    template <class State>
    void add(const State& state) {
        const std::array values{state.p(), state.T(), state.rho(), state.v(), state.u(),
                                state.h(), state.s(), state.g(),   state.f(), state.x()};
        for (std::size_t i = 0; i < values.size(); ++i)
            columns.at(i).push_back(values.at(i));
    }
    void add(const States& from, std::size_t index);
};

/// The first `sample_size` valid states that `draw(Random&)` returns and that `keep` accepts.
template <class Draw, class Keep>
States sample(const std::string& name, Draw draw, Keep keep) {
    States states{name};
    Random random;
    while (states.size() < sample_size) {
        const auto state = draw(random);
        if (state.ok() && keep(state)) states.add(state);
    }
    return states;
}

template <class Draw>
States sample(const std::string& name, Draw draw) {
    return sample(name, draw, [](const auto&) { return true; });
}

/// States of one IF97 region: p log-uniform from 1 kPa to 100 MPa, and T or the quality uniform.
const States& region(int number);
/// The part of region 4 where turbines work and Ts(h,s) holds: s >= s''(623.15 K).
States wet_steam();
/// States at one quality, with p log-uniform from 1 kPa to the critical point.
States saturated(double x);
/// Saturated liquid with T uniform.
States saturated_by_temperature();

/// The same number of states from each of the regions 1 to 4, one region after the other.
States sorted_by_region(std::size_t count);
States shuffled(const States& states);

}  // namespace mollier::bench
