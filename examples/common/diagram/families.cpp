#include "common/diagram/families.hpp"

#include "common/diagram/contours.hpp"
#include "common/diagram/lettering.hpp"
#include "common/diagram/levels.hpp"
#include "common/diagram/trace.hpp"
#include "common/error.hpp"
#include "common/pair.hpp"
#include "common/text.hpp"

#include <algorithm>

namespace mollier::front {
namespace {

constexpr std::size_t most_lines = 500;

void add_isoline(Family& family, const Quantity& level, Curve curve, bool heavy = false) {
    if (curve.empty() && !family.values_given) return;
    const std::string number = lettered_number(level.number);
    const std::string label = level.unit.symbol.empty()
                                  ? fmt::format("{} = {}", name(family.property), number)
                                  : fmt::format("{} {}", number, typeset(level.unit.symbol));
    family.lines.push_back(
        {level.si(), label, level.unit == family.unit ? number : label, std::move(curve), heavy});
}

Curve all_pieces(const std::vector<Curve>& lines) {
    Curve curve;
    for (const Curve& line : lines)
        curve.insert(curve.end(), line.begin(), line.end());
    return curve;
}

/// Whether a good part of the line keeps this mean distance from its two neighbours.
bool has_room(const Curve& line, const Curve& lower, const Curve& higher, double room) {
    int all = 0;
    int roomy = 0;
    for (const Polyline& piece : line) {
        const double total = length(piece);
        const double stride = std::max(4.0, total / 40);
        for (int i = 0; i * stride < total; ++i, ++all) {
            const XY at = point_along(piece, i * stride);
            if (std::min(distance_to(at, lower), 1.5 * room) +
                    std::min(distance_to(at, higher), 1.5 * room) >=
                2 * room)
                ++roomy;
        }
    }
    return roomy > 0.2 * all;
}

bool is_mostly_dense(const Curve& line, const Chart& chart) {
    int votes = 0;
    for (const Polyline& piece : line) {
        const double total = length(piece);
        for (int i = 0; 10 * i + 5 < total; ++i)
            votes += chart.state_at(point_along(piece, 10 * i + 5)).rho() > chart.fluid.rho_critical ? 1 : -1;
    }
    return votes > 0;
}

void add_contours(Family& family, Survey& survey, const Settings& settings, const Chart& chart) {
    const Contours contours(family.property, settings, chart);
    std::map<std::string, std::vector<Curve>> known;
    const auto lines_at = [&](double number) -> const std::vector<Curve>& {
        const auto [entry, is_new] = known.try_emplace(number_text(number, 8));
        if (is_new) entry->second = contours.isolines(family.unit.to_si(number));
        return entry->second;
    };
    for (const Level& level :
         contour_levels(family.property, family.unit, contours.extremes(), survey, chart)) {
        const bool vital = level.heavy || level.step == 0;
        for (const Curve& line : lines_at(level.number)) {
            if (length(line) < (vital ? 10 : 40)) continue;
            if (level.dense && *level.dense != is_mostly_dense(line, chart)) continue;
            if (level.step > 0) {
                const auto beside = [&](double step) { return all_pieces(lines_at(level.number + step)); };
                if (!has_room(line, beside(-level.step), beside(level.step), level.room)) continue;
            }
            const auto same = [&](const Isoline& drawn) { return drawn.curve == line; };
            if (std::none_of(family.lines.begin(), family.lines.end(), same))
                add_isoline(family, {level.number, family.unit}, line, level.heavy);
            std::find_if(family.lines.begin(), family.lines.end(), same)->vital |= vital;
        }
    }
}

/// Makes the labels bare numbers, in thousandths or millionths if most of them are that small.
void move_unit_to_legend(Family& family) {
    std::vector<double> sizes;
    for (const Isoline& line : family.lines)
        sizes.push_back(std::abs(family.unit.from_si(line.value)));
    std::sort(sizes.begin(), sizes.end());
    family.exponent = sizes.empty() ? 0 : exponent_for(sizes[sizes.size() * 2 / 3]);
    for (Isoline& line : family.lines)
        line.label = line.number =
            lettered_number(family.unit.from_si(line.value) * std::pow(10.0, -family.exponent));
}

/// Beside negative labels, a dash of the line before a positive one would pass for a minus sign.
void add_plus_signs(Family& family) {
    const auto is_negative = [](const Isoline& line) { return line.label.starts_with(true_minus); };
    if (std::none_of(family.lines.begin(), family.lines.end(), is_negative)) return;
    for (Isoline& line : family.lines) {
        if (is_negative(line) || line.number == "0" || line.label.starts_with("0 ")) continue;
        line.label.insert(0, "+");
        line.number.insert(0, "+");
    }
}

void check_drawable(Property property, const Settings& settings, const Chart& chart) {
    settings.require(property);
    if (chart.has_axis(property)) throw Error("{} is an axis of the {}", name(property), chart.name);
    if (chart.plane != Plane::pT && !is_input(property)) {
        throw Error(Fault{fmt::format("lines of {} are drawn on the p-T diagram", name(property)),
                          Remedy::draw_lines_on_pT, name(property)});
    }
    if (chart.plane == Plane::pT && (property == Property::x || property == Property::surface_tension)) {
        throw Error("{} exists only on the saturation line of a p-T diagram", name(property));
    }
}

void add_given_lines(Family& family, std::string_view values, const Settings& settings, const Chart& chart) {
    const Series series(values, units::kind_of(family.property), settings.units);
    if (series.size() > most_lines) throw Error("{} is more than {} lines", excerpt(values), most_lines);
    family.unit = series[series.size() - 1].unit;
    std::optional<Contours> contours;
    if (chart.plane == Plane::pT) contours.emplace(family.property, settings, chart);
    for (std::uint64_t i = 0; i < series.size(); ++i) {
        const double si = series[i].si();
        add_isoline(family, series[i],
                    contours ? all_pieces(contours->isolines(si))
                             : isoline(family.property, si, settings.fluid, chart));
    }
}

Family make_family(std::string_view text, bool alone, Survey& survey, const Settings& settings,
                   const Chart& chart) {
    const bool values_given = text.find('=') != std::string_view::npos;
    const Assignment request = values_given ? parse_assignment(text, "p=1,10,100bar") : Assignment{text, {}};
    const Property property = parse_property(request.name);
    check_drawable(property, settings, chart);
    Family family{property, chart_unit(property, settings), values_given, {}};
    if (values_given) {
        add_given_lines(family, request.value, settings, chart);
    } else if (chart.plane == Plane::pT) {
        add_contours(family, survey, settings, chart);
    } else {
        for (const Level& level : regular_levels(property, family.unit, survey, chart)) {
            const Quantity value = {level.number, family.unit};
            add_isoline(family, value, isoline(property, value.si(), settings.fluid, chart), level.heavy);
        }
    }
    const bool crowded = chart.view == View::compressor && property == Property::s;
    if (crowded || (chart.plane == Plane::pT && alone)) move_unit_to_legend(family);
    add_plus_signs(family);
    return family;
}

}  // namespace

std::vector<Family> make_families(const std::vector<std::string>& requests, const Settings& settings,
                                  const Chart& chart) {
    std::vector<Family> families;
    Survey survey(chart);
    families.reserve(requests.size());
    for (const std::string& request : requests)
        families.push_back(make_family(request, requests.size() == 1, survey, settings, chart));
    return families;
}

}  // namespace mollier::front
