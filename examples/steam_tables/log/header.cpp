#include "log/header.hpp"

#include "common/error.hpp"
#include "common/pair.hpp"
#include "common/text.hpp"
#include "log/datum.hpp"
#include "log/heading.hpp"

#include <algorithm>
#include <charconv>

namespace mollier::cli {
namespace {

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

    void add_ambient(std::string_view text) {
        const Labelled place = columns_headed(text).empty() ? split_unit(text) : Labelled{text, {}};
        const std::size_t index = locate(place.name);
        ++match_.recognised;
        const std::string& heading = headings_[index];
        std::optional<Unit> unit = place.unit.empty() ? unit_in_heading(heading, Property::p, 1)
                                                      : parse_unit(place.unit, Kind::pressure, 1);
        if (!unit && split_unit(heading).unit.empty()) unit = context_.implied_unit(Kind::pressure);
        if (!unit || is_gauge(*unit)) {
            throw Error(
                "the column {} has no unit of absolute pressure; give one, as in --ambient '{}[mbar]'",
                in_quotes(heading), index + 1);
        }
        match_.ambient = InputColumn{Property::p, index, *unit, !place.unit.empty(), {}};
        std::erase_if(candidates_, [&](const Candidate& candidate) { return candidate.index == index; });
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
            unit || !bare ? unit : context_.implied_unit(units::kind_of(mapping.property)), place.unit);
    }

    void add_others(const Wanted& wanted) {
        const std::size_t missing = wanted.count - std::min(wanted.count, match_.columns.size());
        if (missing == 0 && !wanted.or_more) return;
        std::erase_if(candidates_, [&](const Candidate& candidate) {
            return contains(wanted.constant, candidate.property) || is_taken(candidate.index) ||
                   is_taken(candidate.property);
        });
        std::vector<Property> found = properties(Clarity::name, false);
        // `Temp.` does not rival two inputs that are named in full, unless one is a density, which fixes the
        // state of a liquid poorly.
        const bool or_plain = found.size() < missing
                                  ? wanted.constant.empty()
                                  : contains(found, Property::rho) || contains(found, Property::v);
        for (const Clarity least :
             {Clarity::name, Clarity::described, Clarity::described_as_gauge, Clarity::loose}) {
            found = properties(least, or_plain);
            if (least != Clarity::name) require_units(least, found, missing);
            if (found.size() >= missing) break;
        }
        const bool has_T = contains(found, Property::T) || is_taken(Property::T);
        if (found.size() < missing && !(wanted.T_suffices && has_T)) {
            throw Error(
                "too few columns name an input and its unit, as `p [bar]` and `T [degC]` would; map the "
                "others as in --column 'T=HEADING[degC]', or give a constant such as x=1");
        }
        match_.surplus = found.size() > missing;
        if (match_.surplus && !wanted.or_more) narrow(found, missing, wanted.results);
        for (const Property property : found) {
            const Candidate candidate = clearest(property);
            add(property, candidate.index, candidate.unit);
            match_.columns.back().guessed = candidate.clarity >= Clarity::described_as_gauge;
        }
    }

    void note_passed_over(const Wanted& wanted) {
        const auto placed = [](const Mapping& mapping) { return !mapping.place.empty(); };
        if (wanted.mappings.size() == match_.columns.size() &&
            std::all_of(wanted.mappings.begin(), wanted.mappings.end(), placed))
            return;
        for (std::size_t i = 0; i < headings_.size(); ++i) {
            if (is_taken(i) || is_barometer(headings_[i])) continue;
            const std::optional<Candidate> candidate = recognise(headings_[i], i, context_);
            const std::optional<Property> property =
                candidate ? candidate->property : hinted_input(headings_[i]);
            // A lone letter or a foreign unit, as in `t` and `t [s]`, is no rival of a column that was found.
            const Labelled parts = split_unit(headings_[i]);
            const bool unlikely =
                candidate && !candidate->unit && (parts.name.size() == 1 || !parts.unit.empty());
            if (property && !(unlikely && is_taken(*property))) match_.passed_over.emplace_back(i, *property);
        }
    }

private:
    bool is_taken(Property property) const {
        return std::any_of(match_.columns.begin(), match_.columns.end(),
                           [&](const InputColumn& column) { return column.property == property; });
    }

    bool is_taken(std::size_t index) const {
        return (match_.ambient && match_.ambient->index == index) ||
               std::any_of(match_.columns.begin(), match_.columns.end(),
                           [&](const InputColumn& column) { return column.index == index; });
    }

    /// A column that bears the name of an input, and lacks only a unit, comes before any vaguer one.
    void require_units(Clarity least, const std::vector<Property>& found, std::size_t missing) const {
        if (least == Clarity::loose && found.size() >= missing) return;
        for (const Candidate& c : candidates_) {
            if (!c.unit && c.clarity <= least && !contains(found, c.property))
                refuse_unit(c.property, c.index);
        }
    }

    std::vector<Property> properties(Clarity least, bool or_plain) const {
        std::vector<Property> found;
        for (const Candidate& c : candidates_) {
            if (c.unit && (c.clarity <= least || (or_plain && c.plain)) && !contains(found, c.property))
                found.push_back(c.property);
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
                        in_quotes(headings_[own[0].index]), in_quotes(headings_[own[1].index]),
                        name(property), own[0].index + 1, own[1].index + 1);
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
        if (indices.empty()) throw Error("there is no column {}", in_quotes(place));
        if (indices.size() > 1)
            throw Error("several columns are headed {}; give the number of one", in_quotes(place));
        return indices[0];
    }

    [[noreturn]] void refuse_unit(Property property, std::size_t index) const {
        const Kind kind = units::kind_of(property);
        const std::string_view written = split_unit(headings_[index]).unit;
        if (!written.empty())
            throw Error("in {}, {}", in_quotes(headings_[index]), unknown_unit(written, kind));
        const bool gauge = property == Property::p && datum_in(headings_[index]) == Datum::gauge;
        throw Error("the column {} has no unit; write it in the heading, or give {}--column '{}={}[{}]'",
                    in_quotes(headings_[index]), context_.set ? "" : "--units or ", name(property), index + 1,
                    (gauge ? as_gauge(context_.unit(kind)) : context_.unit(kind)).symbol);
    }

    /// Lets the words of a heading make its pressure gauge. `typed` is the unit in `--column`, if any.
    void settle_datum(InputColumn& column, std::string_view typed) const {
        const std::string& heading = headings_[column.index];
        const Datum said = datum_in(heading);
        const bool gauge_unit = column.unit.offset != 0;
        if (!typed.empty()) {
            const auto overridden = unit_in_heading(heading, Property::p, context_.molar_mass);
            if (gauge_unit || is_marked_absolute(typed) || (overridden && overridden->offset != 0)) return;
        }
        const bool agrees =
            gauge_unit ? said == Datum::gauge || said == Datum::doubtful : said == Datum::absolute;
        if (agrees || said == Datum::unstated) return;
        if (said == Datum::gauge && typed.empty()) {
            column.unit = as_gauge(column.unit);
            return;
        }
        const std::string_view absolute = as_absolute(column.unit).symbol;
        column.doubt =
            formatted("the pressure under {0} could be gauge or absolute; give --column 'p={1}[{2}]' or "
                      "--column 'p={1}[{3}{4}]'",
                      in_quotes(heading), column.index + 1, as_gauge(column.unit).symbol, absolute,
                      is_marked_absolute(absolute) ? "" : " abs");
    }

    void add(Property property, std::size_t index, const std::optional<Unit>& unit,
             std::string_view typed = {}) {
        if (!unit) refuse_unit(property, index);
        if (is_taken(index)) throw Error("column {} is given for two inputs", index + 1);
        match_.columns.push_back({property, index, *unit, !typed.empty(), {}});
        if (property == Property::p) settle_datum(match_.columns.back(), typed);
    }

    const std::vector<std::string>& headings_;
    const UnitContext& context_;
    HeaderMatch& match_;
    std::vector<Candidate> candidates_;
};

}  // namespace

std::vector<std::string> doubts(const std::vector<InputColumn>& columns) {
    std::vector<std::string> warnings;
    for (const InputColumn& column : columns) {
        if (!column.doubt.empty())
            warnings.push_back(formatted("p was read as {}, but {}",
                                         column.unit.offset == 0 ? "absolute" : "gauge", column.doubt));
    }
    return warnings;
}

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

HeaderMatch match_header(const std::vector<std::string>& headings, const Wanted& wanted,
                         const UnitContext& context) {
    HeaderMatch match;
    Matcher matcher(headings, context, match);
    try {
        if (!wanted.ambient.empty()) matcher.add_ambient(wanted.ambient);
        for (const Mapping& mapping : wanted.mappings)
            matcher.add_mapped(mapping);
        matcher.add_others(wanted);
        matcher.note_passed_over(wanted);
    } catch (const Error& error) {
        match.fault = error.what();
    }
    return match;
}

}  // namespace mollier::cli
