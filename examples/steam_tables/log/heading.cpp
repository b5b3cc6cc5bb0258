#include "log/heading.hpp"

#include "common/format.hpp"
#include "common/pair.hpp"
#include "common/text.hpp"
#include "log/datum.hpp"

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

/// Also by a short form, with or without a full stop.
std::optional<Property> input_abbreviated(std::string_view text) {
    constexpr std::pair<std::string_view, Property> short_forms[] = {
        {"pres", Property::p},   {"prs", Property::p},  {"tmp", Property::T},  {"tem", Property::T},
        {"dens", Property::rho}, {"enth", Property::h}, {"entr", Property::s}, {"vol", Property::v},
    };
    if (text.ends_with('.')) text.remove_suffix(1);
    for (const auto& [form, property] : short_forms) {
        if (lower(text) == form) return property;
    }
    return input_named(text);
}

/// The input that a phrase such as "Main steam pressure" or "T_in" speaks of. If `loose`, also "SteamPres".
std::vector<Property> inputs_described(std::string_view phrase, bool allow_gauge, bool loose = false) {
    // Each of these makes the column something other than the fluid's absolute value.
    constexpr std::string_view qualifiers[] = {"ambient", "amb",   "atmospheric", "barometric",   "d",
                                               "delta",   "diff",  "difference",  "differential", "drop",
                                               "loss",    "rise",  "sat",         "saturation",   "setpoint",
                                               "sp",      "vacuum"};
    constexpr std::string_view gauge_qualifiers[] = {"g", "gage", "gauge", "rel", "relative"};
    std::string words = loose ? spaced_words(phrase) : lower(phrase);
    if (words.find("Δ") != std::string::npos || words.find("∆") != std::string::npos) return {};
    std::replace_if(
        words.begin(), words.end(), [](char c) { return c < 'a' || c > 'z'; }, ' ');
    std::vector<Property> properties;
    for (const std::string_view word : split(words, ' ')) {
        if (contains(qualifiers, word) || (!allow_gauge && contains(gauge_qualifiers, word))) return {};
        const std::optional<Property> property = word.empty() ? std::nullopt
                                                 : loose      ? input_abbreviated(word)
                                                              : input_named(word);
        if (property && word != "x") properties.push_back(*property);
    }
    return properties;
}

std::optional<Candidate> recognise_spelt_out(std::string_view heading, std::size_t index,
                                             const UnitContext& context) {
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

std::optional<Candidate> recognise_loosely(std::string_view heading, std::size_t index,
                                           const UnitContext& context) {
    if (const auto property = input_abbreviated(heading))
        return Candidate{*property, index, Clarity::loose, context.implied_unit(units::kind_of(*property))};
    for (const Labelled& part : cuts(heading)) {
        for (const Property property :
             inputs_described(part.name, datum_in(heading) != Datum::unstated, true)) {
            if (const auto unit = heading_unit(part.unit, property, context.molar_mass))
                return Candidate{property, index, Clarity::loose, unit};
        }
    }
    const auto property = input_abbreviated(split_unit(heading).name);
    return property ? std::optional(Candidate{*property, index, Clarity::loose, std::nullopt}) : std::nullopt;
}

}  // namespace

std::optional<Candidate> recognise(std::string_view heading, std::size_t index, const UnitContext& context) {
    if (heading.empty() || heading.size() > longest_heading) return std::nullopt;
    std::optional<Candidate> found = recognise_spelt_out(heading, index, context);
    if (!found) found = recognise_loosely(heading, index, context);
    if (!found || !found->unit) return found;
    if (is_further(*found->unit)) found->clarity = Clarity::loose;
    if (found->clarity == Clarity::loose && is_barometer(heading)) return std::nullopt;
    if (found->property > Property::T) return found;
    found->plain = input_abbreviated(heading).has_value();
    for (const Labelled& part : cuts(heading)) {
        if (input_abbreviated(part.name) == found->property &&
            heading_unit(part.unit, found->property, context.molar_mass))
            found->plain = true;
    }
    return found;
}

std::optional<Property> hinted_input(std::string_view heading) {
    if (heading.size() > longest_heading || is_barometer(heading)) return std::nullopt;
    const Labelled parts = split_unit(heading);
    for (const Property property : {Property::p, Property::T}) {
        if (parts.unit.empty() ? contains(inputs_described(heading, true, true), property)
                               : find_unit(parts.unit, units::kind_of(property), 1).has_value())
            return property;
    }
    return std::nullopt;
}

bool is_barometer(std::string_view heading) {
    if (heading.size() > longest_heading) return false;
    const std::string words = spaced_words(split_unit(heading).name);
    const auto has = [&](std::initializer_list<std::string_view> parts) {
        return std::any_of(parts.begin(), parts.end(),
                           [&](std::string_view part) { return words.find(part) != std::string::npos; });
    };
    const bool has_unit = unit_in_heading(heading, Property::p, 1).has_value();
    if (!has_unit && (!split_unit(heading).unit.empty() || has({" temp", " t "}))) return false;
    if (has({" above ", " over ", " vs "})) return false;
    if (has({" baro", " pbaro", " patm ", " pamb ", "luftdruck", " qfe "})) return true;
    // In `p_atm`, atm is the unit.
    const bool of_the_air = has({" ambient ", " amb ", " atmosph", " atmos ", " outdoor ", " outside "}) ||
                            words.starts_with(" atm ") || words.starts_with(" air pressure ") ||
                            (has({" atm "}) && !split_unit(heading).unit.empty());
    return of_the_air && (has_unit || has({" pressure ", " p "}));
}

std::string other_medium(std::string_view heading, bool is_water) {
    constexpr std::string_view water[] = {"water", "steam", "feedwater", "condensate"};
    constexpr std::string_view refrigerant[] = {"refrigerant", "r32"};
    constexpr std::string_view others[] = {
        "fuel",    "oil",     "diesel",  "coal",      "air",     "flue",  "fluegas",  "fuelgas",  "fueloil",
        "lubeoil", "biogas",  "lube",    "hydraulic", "glycol",  "brine", "nitrogen", "hydrogen", "oxygen",
        "co2",     "ammonia", "methane", "propane",   "bearing", "metal", "outdoor",  "outside",  "room"};
    const std::string words = spaced_words(heading.substr(0, longest_heading));
    std::string medium;
    std::string_view previous;
    // The last medium before the quantity counts: "Air heater steam pressure", "Water boiler fuel pressure".
    for (const std::string_view word : split(words, ' ')) {
        const bool own = is_water ? contains(water, word) : contains(refrigerant, word);
        const bool adjoins = !medium.empty() && medium.ends_with(previous);
        if (own || (adjoins && (word == "boiler" || word == "fired" || word == "cooled"))) {
            medium.clear();
        } else if (contains(water, word) || contains(refrigerant, word) || contains(others, word) ||
                   (is_water && word == "gas")) {
            medium = adjoins ? formatted("{} {}", medium, word) : std::string(word);
        } else if (!medium.empty() && word.size() > 1 && input_abbreviated(word)) {
            break;
        }
        previous = word;
    }
    return medium;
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
