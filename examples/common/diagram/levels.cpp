#include "common/diagram/levels.hpp"

#include <algorithm>

namespace mollier::front {
namespace {

std::vector<Level> ratio_levels(double low, double high, double per_decade) {
    std::vector<Level> levels;
    for (const double number : round_ratios(low, high, per_decade))
        levels.push_back({number, is_multiple(std::log10(number), 1)});
    return levels;
}

/// Isobars for a property against T: 1-2-5, and closer ones where they pass the critical point.
std::vector<Level> isobar_levels(const Unit& unit, const AnyModel& fluid, const Chart& chart) {
    const double critical = unit.from_si(fluid.p_critical);
    std::vector<Level> levels =
        ratio_levels(unit.from_si(chart.p_low), unit.from_si(chart.p_high), 3 * chart.roominess() + 0.1);
    for (const Level& level : ratio_levels(0.6 * critical, 2.6 * critical, 10)) {
        const auto same = [&](const Level& other) {
            return std::abs(other.number / level.number - 1) < 0.01;
        };
        if (std::none_of(levels.begin(), levels.end(), same)) levels.push_back(level);
    }
    return levels;
}

double line_count(Property property, const Chart& chart) {
    const double room = chart.roominess();
    switch (property) {
    case Property::p: return 24 * room;
    case Property::v:
    case Property::rho: return 9 * room;
    case Property::x: return 11 * std::pow(room, 1.3);
    case Property::s: return (chart.view == View::compressor ? 70 : 22) * room;
    case Property::T: return (chart.view == View::turbine ? 25 : 22) * room;
    default: return 22 * room;
    }
}

struct EvenScale {
    double low, high;  ///< of all but the rarest values
    double step;
    std::optional<bool> dense;

    /// The lines go on by this much to either side, and the heavier ones three times as far.
    double reach() const { return high - low; }
    bool covers(double number, double reaches) const {
        return number > low - reaches * reach() && number < high + reaches * reach();
    }
};

/// One scale if the two phases want much the same step.
std::vector<EvenScale> even_scales(std::vector<EvenScale> scales) {
    if (scales.size() == 2 && scales[1].step < scales[0].step) std::swap(scales[0], scales[1]);
    if (scales.size() == 2 && scales[1].step < 3.5 * scales[0].step) {
        scales = {{std::min(scales[0].low, scales[1].low), std::max(scales[0].high, scales[1].high),
                   std::sqrt(scales[0].step * scales[1].step), std::nullopt}};
    }
    if (scales.size() == 1) scales[0].dense.reset();
    for (EvenScale& scale : scales)
        scale.step = round_step(scale.step);
    return scales;
}

/// Whether the number would fall between two lines of the scale.
bool upsets(double number, const EvenScale& scale) {
    return scale.covers(number, 1) && std::abs(number) > scale.step && !is_multiple(number, scale.step);
}

/// The rounder the number, the wider its step, and so the further it gets into a crowd of lines.
Level even_level(double number, double step) {
    const double heavy = heavy_step(step);
    if (!is_multiple(number, heavy)) return {number, false, step, 6};
    if (is_multiple(number, heavy_step(heavy))) return {number, true, heavy_step(heavy), 2.5};
    // Every second line would be too many heavy ones.
    return heavy > 3 * step ? Level{number, true, heavy, 2.5} : Level{number, false, heavy, 5};
}

}  // namespace

std::array<Spread, 2> Survey::values(Property property, const Unit& unit) {
    constexpr int steps = 60;
    if (states_.empty()) {
        for (int i = 0; i < steps; ++i) {
            for (int j = 0; j < steps; ++j)
                states_.push_back(chart_.sample((j + 0.5) / steps, (i + 0.5) / steps));
        }
    }
    std::vector<double> found[2];
    for (const AnyState& state : states_) {
        const bool dense = chart_.plane == Plane::pT && state.rho() > chart_.fluid.rho_critical;
        found[dense ? 0 : 1].push_back(unit.from_si(chart_.variants.of(state, property)));
    }
    return {Spread(found[0]), Spread(found[1])};
}

std::vector<Level> regular_levels(Property property, const Unit& unit, Survey& survey, const Chart& chart) {
    if (chart.plane == Plane::against_T && property == Property::p)
        return isobar_levels(unit, chart.fluid, chart);
    const Spread values = survey.values(property, unit)[1];
    if (values.empty()) return {};
    const double count = line_count(property, chart);
    const double low = values.at(0);
    const double high = values.at(1);
    if (high <= low) return {};
    const bool by_ratio = property == Property::v || property == Property::rho || property == Property::p;
    if (by_ratio && high > 8 * low) return ratio_levels(low, high * 1.3, count / std::log10(high / low));
    const double step = round_step((high - low) / count);
    // The grid stops short of the limits of the model, where a bounding isotherm or isobar is welcome.
    const double beyond = property == Property::T || property == Property::p ? step / 2 : 0;
    std::vector<Level> levels;
    for (const double number : multiples(low - beyond, high + beyond, step)) {
        const double si = unit.to_si(number);
        const bool is_dome = property == Property::x && (si < 1e-9 || si > 1 - 1e-9);
        if (!is_dome) levels.push_back({number, is_multiple(number, heavy_step(step))});
    }
    if (property == Property::x && chart.plane == Plane::hs) {
        // About the wettest steam that a turbine bears.
        const double limit = unit.from_si(0.9);
        std::erase_if(levels, [&](const Level& level) { return std::abs(level.number - limit) < 1e-9; });
        levels.insert(levels.begin(), {limit, true});
    }
    return levels;
}

std::vector<Level> contour_levels(Property property, const Unit& unit, std::pair<double, double> extremes,
                                  Survey& survey, const Chart& chart) {
    const std::array<Spread, 2> phases = survey.values(property, unit);
    const double least = unit.from_si(extremes.first);
    const double greatest = unit.from_si(extremes.second);
    std::vector<EvenScale> scales;
    double smallest = HUGE_VAL;  // of the numbers 1-2-5
    for (const Spread& values : phases) {
        const double share = values.count() / (phases[0].count() + phases[1].count());
        if (!(share > 0.01)) continue;
        const Spread sizes = values.magnitudes();
        if (has_true_zero(property) && sizes.spans_decades()) {
            smallest = std::min(smallest, sizes.at(values.at(0) * values.at(1) < 0 ? 0.05 : 0.005));
            continue;
        }
        const double span = values.at(0.98) - values.at(0.02);
        if (!(span > 1e-7 * sizes.at(0.5))) continue;
        const double step = span / (36 * chart.roominess() * std::sqrt(share));
        scales.push_back({values.at(0.02), values.at(0.98), step, &values == &phases[0]});
        smallest = std::min(smallest, std::max(sizes.at(0), step));
    }
    scales = even_scales(scales);

    std::vector<Level> levels;
    for (const EvenScale& scale : scales) {
        for (const double number :
             multiples(std::max(least, scale.low - 3 * scale.reach()),
                       std::min(greatest, scale.high + 3 * scale.reach()), scale.step)) {
            Level level = even_level(number, scale.step);
            level.dense = scale.dense;
            if (level.step > scale.step || scale.covers(number, 1)) levels.push_back(level);
        }
    }
    if (!has_true_zero(property) || !(smallest > 0 && smallest < HUGE_VAL)) return levels;
    if (least < 0 && greatest > 0) levels.push_back({0, true});
    for (const double sign : {1, -1}) {
        const double largest = std::min(sign > 0 ? greatest : -least, 1e12 * smallest);
        if (largest < smallest) continue;
        for (const Level& level : ratio_levels(smallest, largest, 3)) {
            const auto is_upset = [&](const EvenScale& scale) { return upsets(sign * level.number, scale); };
            if (std::none_of(scales.begin(), scales.end(), is_upset))
                levels.push_back({sign * level.number, level.heavy});
        }
    }
    return levels;
}

}  // namespace mollier::front
