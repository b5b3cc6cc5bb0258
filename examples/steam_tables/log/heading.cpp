#include "log/heading.hpp"

#include "log/datum.hpp"
#include "pair.hpp"
#include "text.hpp"

#include <algorithm>

namespace mollier::cli {
namespace {

constexpr std::size_t longest_heading = 200;

/// Each way to cut a heading into a name and a unit.
std::vector<Labelled> cuts(std::string_view heading) {
    std::vector<Labelled> all;
    if (heading.size() > longest_heading) return all;
    if (const Labelled bracketed = split_unit(heading); bracketed.name != heading) all.push_back(bracketed);
    for (std::size_t i = 1; i + 1 < heading.size() && heading[i - 1] != '[' && heading[i - 1] != '('; ++i) {
        if (std::string_view(" _/,\r\n").find(heading[i]) == std::string_view::npos) continue;
        std::string_view unit = trim(heading.substr(i + 1));
        if (lower(unit).starts_with("in ") && !find_unit(unit, Kind::pressure, 1)) unit.remove_prefix(3);
        all.push_back({trim(heading.substr(0, i)), unit});
    }
    if (const std::size_t degree = heading.find("°"); degree != std::string_view::npos)
        all.push_back({trim(heading.substr(0, degree)), heading.substr(degree)});
    return all;
}

/// Also takes `kJ_kg`, for headings that must be identifiers.
std::optional<Unit> heading_unit(std::string_view text, Property property, double molar_mass) {
    if (const auto unit = find_unit(text, units::kind_of(property), molar_mass)) return unit;
    const std::size_t underscore = text.find('_');
    if (underscore == std::string_view::npos) return std::nullopt;
    return find_unit(std::string(text).replace(underscore, 1, "/"), units::kind_of(property), molar_mass);
}

std::optional<Property> input_named(std::string_view text) {
    const std::optional<Property> property = find_property(text);
    return property && is_input(*property) ? property : std::nullopt;
}

/// The input that a phrase such as "Main steam pressure" or "T_in" speaks of.
std::vector<Property> inputs_described(std::string_view phrase, bool allow_gauge) {
    // Each of these makes the column something other than the fluid's absolute value.
    constexpr std::string_view qualifiers[] = {"ambient", "amb",   "atmospheric", "barometric",   "d",
                                               "delta",   "diff",  "difference",  "differential", "drop",
                                               "loss",    "rise",  "sat",         "saturation",   "setpoint",
                                               "sp",      "vacuum"};
    constexpr std::string_view gauge_qualifiers[] = {"g", "gage", "gauge", "rel", "relative"};
    std::string words = lower(phrase);
    if (words.find("Δ") != std::string::npos || words.find("∆") != std::string::npos) return {};
    std::replace_if(
        words.begin(), words.end(), [](char c) { return c < 'a' || c > 'z'; }, ' ');
    std::vector<Property> properties;
    for (const std::string_view word : split(words, ' ')) {
        if (contains(qualifiers, word) || (!allow_gauge && contains(gauge_qualifiers, word))) return {};
        const std::optional<Property> property = word.empty() ? std::nullopt : input_named(word);
        if (property && word != "x") properties.push_back(*property);
    }
    return properties;
}

}  // namespace

std::optional<Candidate> recognise(std::string_view heading, std::size_t index, const UnitContext& context) {
    if (heading.empty() || heading.size() > longest_heading) return std::nullopt;
    if (const auto property = input_named(heading)) {
        // In a historian's export, "quality" is that of the signal.
        const Clarity clarity = lower(heading) == "quality" ? Clarity::described : Clarity::name;
        return Candidate{*property, index, clarity, context.implied_unit(units::kind_of(*property))};
    }
    const std::vector<Labelled> parts = cuts(heading);
    for (const Labelled& part : parts) {
        const auto property = input_named(part.name);
        if (!property) continue;
        const auto unit = heading_unit(part.unit, *property, context.molar_mass);
        if (unit) return Candidate{*property, index, Clarity::name_and_unit, unit};
    }
    for (const Labelled& part : parts) {
        for (const Property property : inputs_described(part.name, false)) {
            const auto unit = heading_unit(part.unit, property, context.molar_mass);
            if (unit) return Candidate{property, index, Clarity::described, unit};
        }
    }
    for (const Labelled& part : parts) {
        if (!contains(inputs_described(part.name, true), Property::p)) continue;
        const auto unit = heading_unit(part.unit, Property::p, context.molar_mass);
        if (unit && datum_in(heading) != Datum::unstated)
            return Candidate{Property::p, index, Clarity::described_as_gauge, unit};
    }
    const auto property = input_named(split_unit(heading).name);
    return property ? std::optional(Candidate{*property, index, Clarity::name, std::nullopt}) : std::nullopt;
}

std::optional<Unit> unit_in_heading(std::string_view heading, Property property, double molar_mass) {
    for (const Labelled& part : cuts(heading)) {
        if (const auto unit = heading_unit(part.unit, property, molar_mass)) return unit;
    }
    return std::nullopt;
}

std::optional<Unit> unit_in_cell(std::string_view cell, Property property, double molar_mass) {
    if (cell.empty() || cell == "-") return std::nullopt;
    const std::optional<Unit> unit = find_unit(cell, units::kind_of(property), molar_mass);
    return unit ? unit : unit_in_heading(cell, property, molar_mass);
}

}  // namespace mollier::cli
