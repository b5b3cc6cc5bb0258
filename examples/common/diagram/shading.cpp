#include "common/diagram/shading.hpp"

#include "common/diagram/lettering.hpp"
#include "common/diagram/partition.hpp"
#include "common/error.hpp"
#include "common/text.hpp"

#include <algorithm>

namespace mollier::front {
namespace {

constexpr int no_zone = -1;

bool has_figure(const Estimate& estimate) {
    return !std::isnan(estimate.figure);
}

std::string zone_text(const Estimate& estimate, const Unit& unit) {
    using K = Estimate::Kind;
    if (!has_figure(estimate))
        return estimate.kind == K::not_estimated ? "no estimate possible" : "none published";
    const std::string symbol = estimate.relative ? "%" : typeset(unit.symbol);
    return fmt::format("{}{}{}{}{}",
                       estimate.kind == K::at_most     ? "≤ "
                       : estimate.kind == K::more_than ? "> "
                                                       : "±",
                       number_text(estimate.figure / (estimate.relative ? 0.01 : unit.factor), 3),
                       symbol.empty() ? "" : " ", symbol, estimate.kind == K::of_pressure ? " in p" : "");
}

/// From pale yellow for the smallest figure to orange-red for the largest, and grey for none.
std::string zone_colour(const Estimate& estimate, const std::vector<Estimate>& all) {
    if (!has_figure(estimate)) return "#e4e4e4";
    const auto rank = [](const Estimate& a) {
        return std::pair(a.kind == Estimate::Kind::more_than || a.kind == Estimate::Kind::of_pressure,
                         a.figure);
    };
    const auto smaller = std::count_if(all.begin(), all.end(), [&](const Estimate& other) {
        return has_figure(other) && rank(other) < rank(estimate);
    });
    const auto others = std::count_if(all.begin(), all.end(), has_figure) - 1;
    const double t = others > 0 ? static_cast<double>(smaller) / static_cast<double>(others) : 0;
    return fmt::format("#{:02x}{:02x}{:02x}", std::lround(255 - 15 * t * t),
                       std::lround(253 - 50 * t - 65 * t * t), std::lround(228 - 215 * t + 105 * t * t));
}

}  // namespace

Shading shade_regions(const Chart& chart) {
    if (!chart.fluid.has_regions) throw Error("{} has no regions", chart.fluid.name);
    constexpr std::string_view colours[] = {"#cfe2f3", "#fff4cc", "#f6cfc8", "#d9ead3",
                                            "#e4d9ee", "#d0e8e6", "#ebe2d3"};
    Partition parts(chart.frame, [&](XY at) { return chart.state_at(at).region(); });
    Shading shading = {"regions", "boundary of a region", {}, std::move(parts.borders)};
    for (Partition::Patch& patch : parts.patches) {
        if (patch.zone == 0) continue;
        const std::string_view colour =
            colours[static_cast<std::size_t>(patch.zone - 1) % std::size(colours)];
        shading.areas.push_back({fmt::format("region {}", patch.zone), std::string(colour),
                                 std::move(patch.polygons), std::move(patch.inside)});
    }
    return shading;
}

Shading shade_uncertainty(std::string_view quantity, const Settings& settings, const Chart& chart) {
    const std::string key = lower(quantity);
    const bool of_difference = key == "dh_isobaric" || key == "dh_adiabatic";
    const Difference difference = key == "dh_isobaric" ? Difference::isobaric : Difference::adiabatic;
    const Property property = of_difference ? Property::h : parse_property(quantity);
    const bool of_1985 = property == Property::conductivity && settings.variants.affect(property);
    const std::string subject =
        of_difference ? key.substr(3) + " differences in enthalpy" : chart_subject(property, settings);

    std::vector<Estimate> zones;
    Partition parts(chart.frame, [&](XY at) {
        const AnyState state = chart.state_at(at);
        if (!state.ok()) return no_zone;
        const double any_difference = 10e3;
        Estimate found = of_difference ? state.estimate(difference, any_difference)
                                       : state.estimate(of_1985 ? Property::conductivity_1985 : property,
                                                        settings.variants.wavelength);
        if (!has_figure(found) && found.kind != Estimate::Kind::not_estimated) found = {};
        const auto index = std::find_if(zones.begin(), zones.end(),
                                        [&](const Estimate& known) {
                                            return known.kind == found.kind &&
                                                   (!has_figure(known) || known.figure == found.figure);
                                        }) -
                           zones.begin();
        if (index == std::ssize(zones)) zones.push_back(found);
        return static_cast<int>(index);
    });
    if (std::none_of(zones.begin(), zones.end(), has_figure)) {
        throw Error("{} has no zone of uncertainty for {} on this chart; IF97 and IAPWS95 have zones for v, "
                    "rho, h, cp, w, "
                    "viscosity, conductivity, refractive_index, dh_isobaric and dh_adiabatic",
                    settings.fluid.name, subject);
    }
    Shading shading = {"uncertainty of " + subject,
                       "approximate limit of a zone; a language model read the IAPWS charts",
                       {},
                       std::move(parts.borders)};
    for (Partition::Patch& patch : parts.patches) {
        if (patch.zone == no_zone) continue;
        const Estimate& zone = zones[static_cast<std::size_t>(patch.zone)];
        shading.areas.push_back({zone_text(zone, settings.unit(property)), zone_colour(zone, zones),
                                 std::move(patch.polygons), std::move(patch.inside)});
    }
    return shading;
}

}  // namespace mollier::front
