#include "common/decimal.hpp"
#include "common/diagram/lettering.hpp"
#include "common/diagram/round_numbers.hpp"
#include "common/error.hpp"
#include "common/text.hpp"
#include "given.hpp"
#include "grid.hpp"
#include "questions.hpp"

namespace mollier::web {
namespace {

constexpr std::uint64_t most_rows = 10'000;
constexpr std::uint64_t most_rows_on_screen = 100;

/// A line holds the state's own pressure or temperature, or else a quality.
struct TableLine {
    std::string_view key, title;
    Property held, running;
    double quality = undefined;
};

constexpr TableLine lines[] = {
    {"isobar", "the state's isobar", Property::p, Property::T},
    {"isotherm", "the state's isotherm", Property::T, Property::p},
    {"liquid_by_T", "saturated liquid, by T", Property::x, Property::T, 0},
    {"vapour_by_T", "saturated vapour, by T", Property::x, Property::T, 1},
    {"liquid_by_p", "saturated liquid, by p", Property::x, Property::p, 0},
    {"vapour_by_p", "saturated vapour, by p", Property::x, Property::p, 1},
};

/// The saturation line, or the line through the state to some way beyond it. In base SI.
std::pair<double, double> usual_ends(const TableLine& line, const Point& point, const AnyModel& fluid) {
    const bool by_T = line.running == Property::T;
    if (line.held == Property::x)
        return by_T ? std::pair(fluid.T_sat_min, fluid.T_critical)
                    : std::pair(fluid.p_sat_min, fluid.p_critical);
    const double p = point.get(Property::p);
    const double T = point.get(Property::T);
    if (by_T) return {fluid.T_min, std::min(fluid.T_max, 1.3 * std::max(T, fluid.T_critical))};
    return {p / 100, std::min(fluid.p_max, 2 * p)};
}

/// Round numbers for the first value, the last and the step, in the unit of the running property.
std::array<double, 3> usual_range(const TableLine& line, const Point& point, const Settings& settings) {
    const auto [low, high] = usual_ends(line, point, settings.fluid);
    const Unit unit = settings.unit(line.running);
    const double step = round_step((high - low) / unit.factor / 25);
    return {std::ceil(unit.from_si(low) / step) * step, std::floor(unit.from_si(high) / step) * step, step};
}

}  // namespace

Json table_lines() {
    std::vector<Json> all;
    for (const TableLine& line : lines)
        all.push_back(Json::object({{"value", line.key}, {"text", line.title}}));
    return Json::array(all);
}

Json line_table(const Request& request) {
    const Settings settings = request.settings();
    const TableLine* const line =
        std::find_if(std::begin(lines), std::end(lines),
                     [&](const TableLine& known) { return known.key == request.text("line"); });
    if (line == std::end(lines)) throw Error("unknown line {}", excerpt(request.text("line")));
    const bool saturated = line->held == Property::x;
    if (saturated && settings.ideal_gas) throw Error("the ideal gas has no saturation");
    if (!saturated && !request.flag("input")) throw Error("this table needs a valid state");
    const Point through =
        saturated ? Point{} : TwoInputs::parse(request.texts("input"), settings).point(settings);
    const Quantity held =
        Input::rounded(line->held, saturated ? line->quality : through.get(line->held), 0, settings).value;

    const Unit unit = settings.unit(line->running);
    const std::array<double, 3> usual = usual_range(*line, through, settings);
    std::vector<Json> suggested;
    std::vector<std::string> range;
    for (const std::string_view key : {"from", "to", "step"}) {
        const std::string number = number_text(usual[range.size()], 10);
        const std::string typed = plain_number(request.text(key));
        const std::string text = typed.empty() ? number : typed;
        parse_quantity(text, unit.kind, settings.units);  // a comma or colon would be more than one value
        range.push_back(split_number(text).second.empty() ? text + typed_symbol(unit) : text);
        suggested.emplace_back(number);
    }
    const Series values(join(range, ":"), unit.kind, settings.units);
    if (values.size() > most_rows)
        throw Error("these are {} rows, and the limit is {}; take a larger step", values.size(), most_rows);

    const Pair pair(line->held, line->running, settings);
    Grid grid(request, settings, false);
    for (std::uint64_t i = 0; i < values.size() && (grid.is_file() || i < most_rows_on_screen); ++i) {
        const Point point = pair.point(held.si(), values[i].si());
        grid.add({point,
                  point.state.ok() ? "" : pair.explain(point.state.status(), held, values[i]),
                  {{line->held, held.si()}, {line->running, values[i].si()}},
                  {}});
    }
    if (grid.is_file()) return grid.file();
    return Json::object({{"headings", grid.headings()},
                         {"rows", grid.rows()},
                         {"count", static_cast<double>(values.size())},
                         {"suggested", Json::array(suggested)},
                         {"printed", typeset(unit.symbol)}});
}

Json process_table(const Request& request) {
    const Settings settings = real_settings(request);
    const std::vector<KeptState> states = kept_states(request);
    Grid grid(request, settings, true);
    const bool closed = request.flag("closed") && states.size() > 1;
    double before = closed ? states.back().point.get(Property::h) : undefined;
    for (const KeptState& state : states) {
        const double h = state.point.get(Property::h);
        grid.add({state.point, state.fault, {}, state.label, h - before});
        before = h;
    }
    return grid.is_file() ? grid.file()
                          : Json::object({{"headings", grid.headings()}, {"rows", grid.rows()}});
}

}  // namespace mollier::web
