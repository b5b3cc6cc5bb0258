#include "harness/states.hpp"

#include <mollier/if97.hpp>

#include <map>
#include <numeric>

namespace mollier::bench {
namespace {

constexpr double p_low = 1e3;

States sample_region(int number) {
    const auto draw = [&](Random& random) {
        const double p = random.log_uniform(number == 3 ? if97::p_sat_13 : p_low, if97::p_max);
        if (number == 4) return IF97::from_px(p, random.uniform(0, 1), exact);
        const double T =
            number == 5 ? random.uniform(if97::T_25, if97::T_max) : random.uniform(if97::T_min, if97::T_25);
        return IF97::from_pT(p, T, exact);
    };
    return sample("region " + std::to_string(number), draw,
                  [&](const IF97::State& state) { return state.region() == number; });
}

}  // namespace

void States::add(const States& from, std::size_t index) {
    for (std::size_t i = 0; i < columns.size(); ++i)
        columns.at(i).push_back(from.columns.at(i)[index]);
}

const States& region(int number) {
    static std::map<int, States> regions;
    if (!regions.contains(number)) regions[number] = sample_region(number);
    return regions[number];
}

States wet_steam() {
    const auto draw = [](Random& random) {
        const double p = random.log_uniform(p_low, if97::p_sat_13);
        return IF97::from_px(p, random.uniform(0, 1), exact);
    };
    return sample("wet steam", draw, [](const IF97::State& state) { return state.s() >= 5210.887825; });
}

States saturated(double x) {
    return sample(x == 0 ? "saturated liquid" : "saturated vapour", [&](Random& random) {
        return IF97::from_px(random.log_uniform(p_low, if97::p_critical), x, exact);
    });
}

States saturated_by_temperature() {
    return sample("saturation line", [](Random& random) {
        return IF97::from_px(IF97::p_sat(random.uniform(if97::T_min, if97::T_critical)), 0.0, exact);
    });
}

States sorted_by_region(std::size_t count) {
    States states{"regions 1 to 4"};
    for (int number = 1; number <= 4; ++number) {
        for (std::size_t i = 0; i < count / 4; ++i)
            states.add(region(number), i % sample_size);
    }
    return states;
}

States shuffled(const States& states) {
    std::vector<std::size_t> left(states.size());
    std::iota(left.begin(), left.end(), std::size_t{0});
    States result{states.name + " shuffled"};
    for (Random random; !left.empty(); left.pop_back()) {
        std::swap(left[random.below(left.size())], left.back());
        result.add(states, left.back());
    }
    return result;
}

}  // namespace mollier::bench
