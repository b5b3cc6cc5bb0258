#include "log/header.hpp"

#include "error.hpp"
#include "pair.hpp"
#include "text.hpp"

#include <algorithm>
#include <charconv>

namespace mollier::cli {
namespace {

constexpr std::size_t longest_heading = 200;

/// How clearly a heading names an input, the clearest first.
enum class Clarity : std::uint8_t { name_and_unit, name, described };

struct Candidate {
    Property property;
    std::size_t index;
    Clarity clarity;
    std::optional<Unit> unit;
};

template <class Range, class Value>
bool contains(const Range& range, const Value& value) {
    return std::find(std::begin(range), std::end(range), value) != std::end(range);
}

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
std::vector<Property> inputs_described(std::string_view phrase) {
    // Each of these makes the column something other than the fluid's absolute value.
    constexpr std::string_view qualifiers[] = {
        "ambient",      "amb",  "atmospheric", "barometric", "d",     "delta", "diff", "difference",
        "differential", "drop", "g",           "gage",       "gauge", "loss",  "rel",  "relative",
        "rise",         "sat",  "saturation",  "setpoint",   "sp",    "vacuum"};
    std::string words = lower(phrase);
    if (words.find("Δ") != std::string::npos || words.find("∆") != std::string::npos) return {};
    std::replace_if(
        words.begin(), words.end(), [](char c) { return c < 'a' || c > 'z'; }, ' ');
    std::vector<Property> properties;
    for (const std::string_view word : split(words, ' ')) {
        if (contains(qualifiers, word)) return {};
        const std::optional<Property> property = word.empty() ? std::nullopt : input_named(word);
        if (property && word != "x") properties.push_back(*property);
    }
    return properties;
}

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
        for (const Property property : inputs_described(part.name)) {
            const auto unit = heading_unit(part.unit, property, context.molar_mass);
            if (unit) return Candidate{property, index, Clarity::described, unit};
        }
    }
    const auto property = input_named(split_unit(heading).name);
    return property ? std::optional(Candidate{*property, index, Clarity::name, std::nullopt}) : std::nullopt;
}

/// Chooses among the columns of one row. A fault is thrown.
class Matcher {
public:
    Matcher(const std::vector<std::string>& headings, const UnitContext& context, HeaderMatch& match)
        : headings_(headings), context_(context), match_(match) {
        for (std::size_t i = 0; i < headings.size(); ++i) {
            if (const auto candidate = recognise(headings[i], i, context)) candidates_.push_back(*candidate);
        }
        match_.recognised = candidates_.size();
    }

    void add_mapped(const Mapping& mapping) {
        Labelled place = {mapping.place, {}};
        if (mapping.place.empty() || columns_headed(mapping.place).empty()) place = split_unit(mapping.place);
        const std::size_t index = place.name.empty() ? clearest(mapping.property).index : locate(place.name);
        ++match_.recognised;
        const std::optional<Unit> unit =
            place.unit.empty()
                ? unit_in_heading(headings_[index], mapping.property, context_.molar_mass)
                : parse_unit(place.unit, units::kind_of(mapping.property), context_.molar_mass);
        const bool bare = headings_[index].find_first_of("[(") == std::string::npos;
        add(mapping.property, index,
            unit || !bare ? unit : context_.implied_unit(units::kind_of(mapping.property)));
        match_.columns.back().unit_by_flag = !place.unit.empty();
    }

    void add_others(const Wanted& wanted) {
        const std::size_t missing = wanted.count - std::min(wanted.count, match_.columns.size());
        if (missing == 0 && !wanted.or_more) return;
        std::erase_if(candidates_, [&](const Candidate& candidate) {
            return contains(wanted.constant, candidate.property) ||
                   std::any_of(match_.columns.begin(), match_.columns.end(), [&](const InputColumn& column) {
                       return column.index == candidate.index || column.property == candidate.property;
                   });
        });
        std::vector<Property> found = properties(Clarity::name);
        if (found.size() < missing) {
            found = properties(Clarity::described);
            for (const Candidate& candidate : candidates_) {
                if (!contains(found, candidate.property)) refuse_unit(candidate.property, candidate.index);
            }
        }
        if (found.size() < missing) {
            throw Error(
                "too few columns name an input and its unit, as `p [bar]` and `T [degC]` would; map the "
                "others as in --column 'T=HEADING[degC]', or give a constant such as x=1");
        }
        if (found.size() > missing && !wanted.or_more) narrow(found, missing, wanted.results);
        for (const Property property : found) {
            const Candidate candidate = clearest(property);
            add(property, candidate.index, candidate.unit);
        }
    }

private:
    std::vector<Property> properties(Clarity least) const {
        std::vector<Property> found;
        for (const Candidate& c : candidates_) {
            if (c.unit && c.clarity <= least && !contains(found, c.property)) found.push_back(c.property);
        }
        return found;
    }

    static void narrow(std::vector<Property>& found, std::size_t count,
                       const std::vector<Property>& results) {
        std::vector<std::string> names;
        names.reserve(found.size());
        for (const Property property : found)
            names.emplace_back(name(property));
        std::erase_if(found, [&](Property property) { return contains(results, property); });
        if (found.size() == count) return;
        throw Error("the header has {}, more than a state needs; choose, as in --column {}{}", join(names),
                    names[0], count == 2 ? "," + names[1] : "");
    }

    Candidate clearest(Property property) const {
        std::vector<Candidate> own = candidates_;
        std::erase_if(own, [&](const Candidate& candidate) { return candidate.property != property; });
        if (own.empty())
            throw Error("no heading names {0}; give one, as in --column {0}=HEADING", name(property));
        const auto rank = [](const Candidate& candidate) {
            return std::pair(!candidate.unit, candidate.clarity);
        };
        std::sort(own.begin(), own.end(), [&](const auto& a, const auto& b) {
            return std::pair(rank(a), a.index) < std::pair(rank(b), b.index);
        });
        if (own.size() > 1 && rank(own[0]) == rank(own[1])) {
            throw Error("{0} and {1} both name {2}; choose with --column {2}={3} or --column {2}={4}",
                        excerpt(headings_[own[0].index]), excerpt(headings_[own[1].index]), name(property),
                        own[0].index + 1, own[1].index + 1);
        }
        return own[0];
    }

    std::vector<std::size_t> columns_headed(std::string_view text) const {
        const std::string key = lower(text);
        std::vector<std::size_t> indices;
        for (std::size_t i = 0; i < headings_.size(); ++i) {
            if (lower(headings_[i]) == key || lower(split_unit(headings_[i]).name) == key)
                indices.push_back(i);
        }
        return indices;
    }

    std::size_t locate(std::string_view place) const {
        std::size_t number = 0;
        const char* const last = place.data() + place.size();
        const bool numbered = std::from_chars(place.data(), last, number).ptr == last;
        if (numbered && number >= 1 && number <= headings_.size()) return number - 1;
        const std::vector<std::size_t> indices = columns_headed(place);
        if (indices.empty()) throw Error("there is no column {}", excerpt(place));
        if (indices.size() > 1)
            throw Error("several columns are headed {}; give the number of one", excerpt(place));
        return indices[0];
    }

    [[noreturn]] void refuse_unit(Property property, std::size_t index) const {
        const Kind kind = units::kind_of(property);
        const std::string_view written = split_unit(headings_[index]).unit;
        if (!written.empty())
            throw Error("in {}, {}", excerpt(headings_[index]), unknown_unit(written, kind));
        throw Error("the column {} has no unit; write it in the heading, or give {}--column '{}={}[{}]'",
                    excerpt(headings_[index]), context_.set ? "" : "--units or ", name(property), index + 1,
                    context_.unit(kind).symbol);
    }

    void add(Property property, std::size_t index, const std::optional<Unit>& unit) {
        if (!unit) refuse_unit(property, index);
        for (const InputColumn& column : match_.columns) {
            if (column.index == index) throw Error("column {} is given for two inputs", index + 1);
        }
        match_.columns.push_back({property, index, *unit});
    }

    const std::vector<std::string>& headings_;
    const UnitContext& context_;
    HeaderMatch& match_;
    std::vector<Candidate> candidates_;
};

}  // namespace

std::vector<Mapping> parse_mappings(const std::vector<std::string>& options) {
    std::vector<Mapping> mappings;
    const auto add = [&](std::string_view input, std::string_view place) {
        const Property property = parse_input(input);
        for (const Mapping& earlier : mappings) {
            if (earlier.property == property) throw Error("--column gives {} twice", name(property));
        }
        mappings.push_back({property, std::string(place)});
    };
    for (const std::string& option : options) {
        if (option.find('=') == std::string::npos) {
            for (const std::string_view input : split(option, ','))
                add(input, "");
        } else {
            const Assignment assignment = parse_assignment(option, "p=HEADING[bar]");
            add(assignment.name, assignment.value);
        }
    }
    return mappings;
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

HeaderMatch match_header(const std::vector<std::string>& headings, const Wanted& wanted,
                         const UnitContext& context) {
    HeaderMatch match;
    Matcher matcher(headings, context, match);
    try {
        for (const Mapping& mapping : wanted.mappings)
            matcher.add_mapped(mapping);
        matcher.add_others(wanted);
    } catch (const Error& error) {
        match.fault = error.what();
    }
    return match;
}

}  // namespace mollier::cli
