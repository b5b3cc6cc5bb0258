#include "common/column.hpp"
#include "common/diagram/diagram.hpp"
#include "common/diagram/lettering.hpp"
#include "common/text.hpp"
#include "given.hpp"
#include "questions.hpp"

namespace mollier::web {
namespace {

/// Without a `size`, it has that of the command's charts.
ChartRequest chart_request(const Request& request, const Settings& settings,
                           const std::vector<AnyState>& states) {
    DiagramArguments arguments;
    arguments.kind = request.text("chart");
    arguments.open = !request.flag("closed");
    const std::vector<std::string> window = request.texts("window");
    if (!window.empty() && window != std::vector<std::string>{"all"}) {
        const std::vector<double> ends = request.numbers("window", 4);
        arguments.x_range = {ends[0], ends[1]};
        arguments.y_range = {ends[2], ends[3]};
    }
    ChartRequest chart(arguments);
    if (request.flag("size")) {
        constexpr double pixels_per_millimetre = 4;
        const std::vector<double> size = request.numbers("size", 2);
        chart.millimetres = 1 / pixels_per_millimetre * XY{size[0], size[1]};
    }
    if (!window.empty() || chart.plane != Plane::hs || !settings.fluid.is_water || states.empty())
        return chart;
    chart.view = View::turbine;
    const Chart turbine(chart, settings, {});
    for (const AnyState& state : states) {
        if (!turbine.frame.contains(turbine.place(state))) chart.view = View::full;
    }
    return chart;
}

/// The full view holds any valid state, but a window must begin above a micropascal.
double lowest_end(const Axis& axis) {
    return axis.logarithmic ? std::max(axis.low, 1e-5) : axis.low;
}

/// The kept states, and after them the present one if it is given.
Cycle shown_states(const Request& request, const Settings& settings) {
    Cycle cycle;
    for (const KeptState& kept : kept_states(request)) {
        if (!kept.fault.empty()) continue;
        cycle.states.push_back(kept.point.state);
        cycle.labels.push_back(state_label(kept.label));
    }
    if (request.flag("input")) {
        cycle.states.push_back(TwoInputs::parse(request.texts("input"), settings).point(settings).state);
        cycle.labels.emplace_back();
        cycle.loose = 1;
    }
    return cycle;
}

/// The roundest inputs that lead to the same pixel. The user's own pair cannot in every region.
TwoInputs inputs_at(const AnyState& state, const std::vector<std::string>& names, const Chart& chart,
                    const Settings& settings) {
    using P = Property;
    const std::pair<P, P> pairs[] = {
        {parse_input(names.at(0)), parse_input(names.at(1))}, {P::p, P::T}, {P::p, P::x}, {P::p, P::h}};
    TwoInputs inputs;
    for (const auto& [first, second] : pairs) {
        for (int digits = 3; digits <= 12 && is_pair(first, second); ++digits) {
            inputs = {Input::rounded(first, state.get(first), digits, settings),
                      Input::rounded(second, state.get(second), digits, settings)};
            const AnyState again = inputs.point(settings).state;
            const bool same_pressure = std::abs(again.p() / state.p() - 1) < 0.01;
            if (again.phase() == state.phase() && same_pressure &&
                (chart.place(again) - chart.place(state)).length() < 0.3)
                return inputs;
        }
    }
    return inputs;
}

}  // namespace

Json chart_frame(const Request& request) {
    const Settings settings = real_settings(request);
    const Cycle cycle = shown_states(request, settings);
    const ChartRequest wanted = chart_request(request, settings, cycle.states);
    const Chart chart(wanted, settings, cycle.states);
    const Box& box = chart.frame;
    const XY mark = cycle.loose > 0 ? chart.place(cycle.states.back()) : XY{undefined, undefined};
    return Json::object(
        {{"window", Json::array({chart.x.low, chart.x.high, lowest_end(chart.y), chart.y.high})},
         {"isFull", wanted.view == View::full && !wanted.x_range},
         {"width", chart.pixels.x},
         {"height", chart.pixels.y},
         {"left", box.left},
         {"right", box.right},
         {"top", box.top},
         {"bottom", box.bottom},
         {"mark", box.grown(1).contains(mark) ? Json::array({mark.x, mark.y}) : Json()}});
}

Json chart_picture(const Request& request) {
    const Settings settings = real_settings(request);
    const Cycle cycle = shown_states(request, settings);
    return draw_diagram(chart_request(request, settings, cycle.states), settings, cycle).svg;
}

Json chart_zoom(const Request& request) {
    const Settings settings = real_settings(request);
    const std::vector<AnyState> states = shown_states(request, settings).states;
    ChartRequest wanted = chart_request(request, settings, states);
    const Chart present(wanted, settings, states);
    wanted.x_range = wanted.y_range = std::nullopt;
    wanted.view = View::full;
    Chart full(wanted, settings, states);
    full.y.low = lowest_end(full.y);
    const std::vector<double> box = request.numbers("box", 4);
    std::vector<Json> ends;
    bool is_full = true;
    const auto add_axis = [&](const Axis& now, const Axis& whole, double from, double to) {
        constexpr double narrowest = 1e-3;
        const double low = whole.fraction(now.value(from));
        const double high = whole.fraction(now.value(to));
        const double half = std::clamp(high - low, narrowest, 1.0) / 2;
        const double middle = std::clamp((low + high) / 2, half, 1 - half);
        is_full = is_full && half > 0.499;
        for (const double end : {middle - half, middle + half})
            ends.emplace_back(number_text(whole.value(end), 7));
    };
    add_axis(present.x, full.x, box[0], box[1]);
    add_axis(present.y, full.y, box[2], box[3]);
    return is_full ? std::vector<Json>{} : ends;
}

Json chart_probe(const Request& request) {
    const Settings settings = real_settings(request);
    const Chart chart(chart_request(request, settings, {}), settings, {});
    const std::vector<double> at = request.numbers("at", 2);
    const Point point = {chart.state_at({at[0], at[1]}), std::nullopt};
    if (!point.state.ok()) return {};
    constexpr int digits = 5;
    const auto rounded = [&](Property property) {
        return Input::rounded(property, point.get(property), digits, settings);
    };
    std::vector<Json> values;
    for (const Column& column : main_columns(settings)) {
        if (!std::isnan(point.get(column.property))) values.push_back(rounded(column.property).json());
    }
    const TwoInputs inputs = request.flag("ideal")
                                 ? TwoInputs{rounded(Property::p), rounded(Property::T)}
                                 : inputs_at(point.state, request.texts("name"), chart, settings);
    return Json::object(
        {{"phase", name(point.state.phase())}, {"values", values}, {"inputs", inputs.json()}});
}

}  // namespace mollier::web
