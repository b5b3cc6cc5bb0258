#include "common/diagram/request.hpp"

#include "common/decimal.hpp"
#include "common/error.hpp"
#include "common/names.hpp"
#include "common/text.hpp"

#include <algorithm>

namespace mollier::front {
namespace {

constexpr std::size_t most_families = 6;

struct ChartKind {
    Plane plane;
    Property y, x;
    std::string_view name, usual_lines, spellings;
};

constexpr ChartKind chart_kinds[] = {
    {Plane::hs, Property::h, Property::s, "Mollier h-s diagram", "p,T,x,v",
     "hs,sh,mollier,mollierhs,enthalpyentropy,turbine"},
    {Plane::Ts, Property::T, Property::s, "T-s diagram", "p,h,x,v", "ts,temperatureentropy"},
    {Plane::ph, Property::p, Property::h, "log p-h diagram", "T,s,x,v", "ph,hp,pressureenthalpy,compressor"},
    {Plane::pT, Property::p, Property::T, "p-T diagram", "h",
     "pt,tp,pressuretemperature,phase,region,regions,uncertainty"},
};

/// In lower case and without these parts.
std::string without_parts(std::string_view text, std::initializer_list<std::string_view> parts) {
    std::string key = lower(text);
    for (const std::string_view part : parts)
        replace_all(key, part, "");
    return key;
}

/// The property in `cp-T`, `cpT`, `cp(T)` or `cp`.
Property ordinate(std::string_view text) {
    const std::string key = lower(text);
    for (const std::string_view ending : {"", "-t", ",t", "_t", "(t)", "t"}) {
        if (!key.ends_with(ending)) continue;
        const std::optional<Property> found = find_property(text.substr(0, text.size() - ending.size()));
        if (found && found != Property::p && found != Property::T && found != Property::x) return *found;
    }
    throw Error("unknown diagram {}; use hs, Ts, ph or pT, or a property against T as in cp-T",
                excerpt(text));
}

View parse_view(std::string_view text, Plane plane) {
    const std::string key = lower(text);
    if (key.empty() || key == "full") return View::full;
    if (key != "turbine" && key != "compressor")
        throw Error("the view is full, turbine or compressor, not {}", excerpt(text));
    const bool turbine = key == "turbine";
    if (plane != (turbine ? Plane::hs : Plane::ph))
        throw Error(Remedy::give_axis_ranges, "the view {} is one of the diagram {}", key,
                    turbine ? "hs" : "ph");
    return turbine ? View::turbine : View::compressor;
}

XY parse_size(std::string_view text) {
    constexpr std::pair<std::string_view, XY> sheets[] = {
        {"report", {240, 170}},     {"a5", {210, 148}},        {"a4", {297, 210}},
        {"a3", {420, 297}},         {"a2", {594, 420}},        {"a1", {841, 594}},
        {"a0", {1189, 841}},        {"wall", {1189, 841}},     {"poster", {1189, 841}},
        {"letter", {279.4, 215.9}}, {"legal", {355.6, 215.9}}, {"tabloid", {431.8, 279.4}},
        {"ledger", {431.8, 279.4}}};
    const bool upright = lower(text).ends_with("portrait");
    const std::string sheet = without_parts(text, {"portrait", "landscape", "din", "iso", " ", "-", ","});
    for (const auto& [label, size] : sheets) {
        if (sheet == label) return upright ? XY{size.y, size.x} : size;
    }
    std::string key = without_parts(text, {" "});
    const double unit = key.ends_with("cm") ? 10 : key.ends_with("in") ? 25.4 : 1;
    key = without_parts(key, {unit == 10 ? "cm" : unit == 1 ? "mm" : "in"});
    replace_all(key, "×", "x");
    const std::vector<std::string_view> sides = split(key, 'x');
    const auto side = [&](std::string_view number) {
        return std::round(1000 * unit * read_decimal(number, '.').value_or(0)) / 1000;
    };
    const XY size = {side(sides.front()), side(sides.back())};
    if (sides.size() == 2 && Box{150, 100, 2000, 2000}.contains(size)) return size;
    throw Error("the size is report, a5 to a0, wall, letter, legal, tabloid, or millimetres from 150x100 to "
                "2000x2000, not {}",
                excerpt(text));
}

}  // namespace

ChartRequest::ChartRequest(const DiagramArguments& arguments)
    : title(arguments.title), millimetres(parse_size(arguments.size)), ranges(arguments.ranges),
      x_range(arguments.x_range), y_range(arguments.y_range), uncertainty(arguments.uncertainty),
      open(arguments.open) {
    const std::string key =
        without_parts(arguments.kind, {"-", ",", " ", "_", "/", "(", ")", "log", "diagram", "chart"});
    ChartKind kind = {Plane::against_T, Property::T, Property::T, {}, "p", {}};
    for (const ChartKind& known : chart_kinds) {
        if (contains(split(known.spellings, ','), key)) kind = known;
    }
    plane = kind.plane;
    x = kind.x;
    y = plane == Plane::against_T ? ordinate(arguments.kind) : kind.y;
    name = plane == Plane::against_T ? fmt::format("{}-T diagram", mollier::name(y)) : std::string(kind.name);
    const bool names_view = key == "turbine" || key == "compressor";
    view = parse_view(arguments.view.empty() && names_view ? key : arguments.view, plane);
    regions = key.starts_with("region");
    if (key == "uncertainty" && uncertainty.empty())
        throw Error(Remedy::name_uncertainty, "name the property");

    const auto add = [&](std::string_view list) {
        for (const std::string_view item : split(list, ',')) {
            const std::string word = lower(item);
            if (word == "region" || word == "regions") {
                regions = true;
            } else if (word != "none") {
                lines.emplace_back(item);
            }
        }
    };
    if (arguments.lines.empty() && !(is_map() && plane == Plane::pT)) add(kind.usual_lines);
    for (const std::string& option : arguments.lines) {
        if (option.find('=') == std::string::npos) {
            add(option);
        } else {
            lines.push_back(option);
        }
    }
    if (lines.size() > most_families) throw Error("a diagram takes at most {} kinds of line", most_families);
    if (regions && !uncertainty.empty())
        throw Error("a diagram is shaded by region or by uncertainty, not by both");
    if (is_map() && plane == Plane::against_T) throw Error("the {} has no zones; use hs, Ts, ph or pT", name);
}

}  // namespace mollier::front
