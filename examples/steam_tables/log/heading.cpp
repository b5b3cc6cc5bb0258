#include "log/heading.hpp"

#include "common/pair.hpp"
#include "log/words.hpp"

namespace mollier::front {
namespace {

constexpr std::size_t longest_heading = 200;

/// Each way to cut a heading into a name and a unit.
std::vector<Labelled> cuts(std::string_view heading) {
    std::vector<Labelled> all;
    if (heading.size() > longest_heading) return all;
    if (const Labelled bracketed = split_unit(heading); bracketed.name != heading) all.push_back(bracketed);
    for (std::size_t i = 1; i + 1 < heading.size() && heading[i - 1] != '[' && heading[i - 1] != '('; ++i) {
        // `T°C`, whatever the encoding has made of the sign; but not `Tür`.
        const bool begins = is_ascii(heading[i - 1]) || (heading[i] & 0xC0) == 0xC0;
        if (begins && (heading[i] == '?' || !is_ascii(heading[i])) &&
            (heading.substr(i).starts_with("°") || !contains(std::string_view("rRk"), heading.back())))
            all.push_back({trim(heading.substr(0, i)), heading.substr(i)});
        if (std::string_view(" _/,\r\n").find(heading[i]) == std::string_view::npos) continue;
        std::string_view unit = trim(heading.substr(i + 1));
        if (lower(unit).starts_with("in ") && !find_unit(unit, Kind::pressure, 1)) unit.remove_prefix(3);
        all.push_back({trim(heading.substr(0, i)), unit});
    }
    return all;
}

/// Also takes `kJ_kg`, for headings that must be identifiers.
std::optional<Unit> heading_unit(std::string_view text, Property property, double molar_mass) {
    if (const auto unit = find_unit(text, units::kind_of(property), molar_mass)) return unit;
    const std::size_t underscore = text.find('_');
    if (underscore == std::string_view::npos) return std::nullopt;
    return find_unit(std::string(text).replace(underscore, 1, "/"), units::kind_of(property), molar_mass);
}

/// If `loose`, also by a short form, with or without a full stop.
std::optional<Property> input_named(std::string_view text, bool loose) {
    constexpr std::pair<std::string_view, Property> short_forms[] = {
        {"pres", Property::p},   {"prs", Property::p},  {"tmp", Property::T},  {"tem", Property::T},
        {"dens", Property::rho}, {"enth", Property::h}, {"entr", Property::s}, {"vol", Property::v},
    };
    if (loose && text.ends_with('.')) text.remove_suffix(1);
    for (const auto& [form, property] : short_forms) {
        if (loose && lower(text) == form) return property;
    }
    const std::optional<Property> property = find_property(text);
    return property && is_input(as_input(*property)) ? std::optional(as_input(*property)) : std::nullopt;
}

/// Whether the spaced words make a column a difference, a set point or the like.
bool is_derived(std::string_view words) {
    return has_any(words,
                   "Δ|∆| d | dp | delta | diff | difference | drop | differential | loss | rise | sat |"
                   " saturation | setpoint | set point | sp | target ");
}

/// The inputs that a phrase such as "Main steam pressure" or "T_in" speaks of. If `loose`, also "SteamPres".
std::vector<Property> inputs_described(std::string_view phrase, bool allow_gauge, bool loose) {
    if (const auto property = input_named(phrase, false)) return {*property};
    std::string words = ' ' + (loose ? spaced_words(phrase) : lower(phrase)) + ' ';
    if (has_any(words, "Δ|∆")) return {};
    for (char& c : words)
        c = c < 'a' || c > 'z' ? ' ' : c;
    if (is_derived(words) || has_any(words, " ambient | amb | atmospheric | barometric | vacuum ") ||
        (!allow_gauge && has_any(words, " g | gage | gauge | rel | relative ")))
        return {};
    std::vector<Property> properties;
    for (const std::string_view word : split(words, ' ')) {
        if (word.empty() || word == "x") continue;
        if (const auto property = input_named(word, loose)) properties.push_back(*property);
    }
    return properties;
}

std::optional<Candidate> recognise_whole(std::string_view heading, const UnitContext& context) {
    if (const auto property = input_named(heading, true)) {
        // In a historian's export, "quality" is that of the signal.
        const Clarity clarity = !input_named(heading, false)  ? Clarity::loose
                                : lower(heading) == "quality" ? Clarity::described
                                                              : Clarity::name;
        return Candidate{*property, clarity, context.implied_unit(units::kind_of(*property)), true};
    }
    const std::vector<Labelled> parts = cuts(heading);
    for (const Clarity clarity : {Clarity::name_and_unit, Clarity::described, Clarity::loose}) {
        const bool loose = clarity == Clarity::loose;
        const bool gauge = loose && datum_in(heading) != Datum::unstated;
        for (const Labelled& part : parts) {
            if (clarity == Clarity::name_and_unit && !input_named(part.name, false)) continue;
            for (const Property property : inputs_described(part.name, gauge, loose)) {
                if (const auto unit = heading_unit(part.unit, property, context.molar_mass))
                    return Candidate{property, clarity, unit, input_named(part.name, true) == property};
            }
        }
    }
    // A word after "pressure" could be a unit that is not known.
    const std::string_view last = heading.substr(heading.find_last_of(" _") + 1);
    const std::optional<Property> property = last.size() > 1 ? input_named(last, true) : std::nullopt;
    if (!context.set || !property || !detail::is_shared(*property) ||
        inputs_described(heading, true, true).empty())
        return std::nullopt;
    return Candidate{*property, Clarity::vague, context.implied_unit(units::kind_of(*property))};
}

}  // namespace

std::string_view without_remark(std::string_view heading) {
    const auto [name, remark] = split_unit(heading);
    const std::string_view word = remark.substr(0, remark.find(' '));
    const bool capitalised = word.size() > 3 && word[0] >= 'A' && word[0] <= 'Z' &&
                             word.find_first_not_of("abcdefghijklmnopqrstuvwxyz-", 1) == word.npos;
    const bool usual = contains(split("avg min max hp ip lp", ' '), lower(word));
    const bool spelt_unit =
        has_any(lower(remark),
                "bar|pasc|psi|torr|atm|kilo|mega|milli|inch|feet|pound|newton|"
                "joule|deg|grad|celc|cels|cent|kelv|renh|rank|volt|count|ksc|kg|metr|meter|merc|colu|scal");
    return heading.ends_with(')') && (capitalised || usual) && !spelt_unit ? name : heading;
}

std::optional<Candidate> recognise(std::string_view heading, const UnitContext& context) {
    const bool has_letter = std::ranges::any_of(heading, [](char c) { return (c & 0xC0) != 0; });
    if (!has_letter || heading.size() > longest_heading) return std::nullopt;
    std::optional<Candidate> found = recognise_whole(heading, context);
    if (const std::string_view stem = without_remark(heading); stem != heading && !found) {
        found = recognise_whole(stem, context);
        if (!found || inputs_described(heading, true, true).empty()) return std::nullopt;
        *found = {found->property, Clarity::vague, found->unit};
    }
    if (!found || !found->unit) return found;
    if (is_further(*found->unit)) found->clarity = std::max(found->clarity, Clarity::loose);
    if (found->clarity >= Clarity::loose && is_barometer(heading)) return std::nullopt;
    found->plain = found->plain && detail::is_shared(found->property);
    return found;
}

std::optional<Property> hinted_input(std::string_view heading) {
    if (heading.size() > longest_heading || is_barometer(heading) || is_derived(spaced_words(heading)))
        return std::nullopt;
    const Labelled parts = split_unit(without_remark(heading));
    for (const Property property : {Property::p, Property::T}) {
        if (parts.unit.empty() ? contains(inputs_described(heading, true, true), property)
                               : find_unit(parts.unit, units::kind_of(property), 1).has_value())
            return property;
    }
    return std::nullopt;
}

std::optional<Unit> unit_in_heading(std::string_view heading, Property property, double molar_mass) {
    for (const std::string_view text : {heading, without_remark(heading)}) {
        for (const Labelled& part : cuts(text)) {
            if (const auto unit = heading_unit(part.unit, property, molar_mass)) return unit;
        }
    }
    return std::nullopt;
}

std::optional<Unit> unit_in_cell(std::string_view cell, Property property) {
    if (cell.empty() || cell == "-") return std::nullopt;
    const std::optional<Unit> unit = find_unit(cell, units::kind_of(property), 1);
    return unit ? unit : unit_in_heading(cell, property);
}

}  // namespace mollier::front
