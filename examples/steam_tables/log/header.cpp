#include "log/header.hpp"

#include "log/heading.hpp"
#include "log/words.hpp"
#include "wording.hpp"

#include <charconv>

namespace mollier::front {
namespace {

/// Adds the columns of one state to a match, from those that it does not read yet.
struct Matcher {
    const std::vector<std::string>& headings;
    const Sought& sought;
    const Wanted& wanted;
    HeaderMatch& match;
    std::vector<Candidate> candidates = {};

    void run() {
        for (std::size_t i = 0; i < headings.size(); ++i) {
            if (const auto candidate = is_free(i) ? recognise(headings[i], wanted.units) : std::nullopt)
                candidates.emplace_back(*candidate).index = i;
        }
        std::ranges::stable_sort(candidates, {},
                                 [&](auto& c) { return std::pair(!c.unit, !is_of_fluid(c.index)); });
        match.recognised += candidates.size();
        if (!sought.ambient.empty()) match.ambient = locate(Property::p, sought.ambient, "--ambient");
        if (match.ambient && is_gauge(match.ambient->unit))
            throw Error("the ambient pressure must be absolute, as in {}", match.ambient->argument("mbar"));
        std::vector<Property> known;
        if (sought.constant) known.push_back(sought.constant->property);
        for (const auto& [property, place] : sought.mappings) {
            match.inputs.emplace_back(locate(property, place, option())).named = true;
            known.push_back(property);
        }
        if (known.size() >= 2 && !sought.or_more) return;
        for (const Property property : others(known))
            match.inputs.emplace_back(locate(property, "", option())).named = sought.or_more;
    }

    const char* option() const { return &sought == &wanted ? "--column" : "--outlet"; }
    bool is_of_fluid(std::size_t i) const { return other_medium(headings[i], wanted.is_water).empty(); }
    bool is_free(std::size_t i) const {
        return !match.reads(i) && lower(headings[i]).find(lower(sought.words)) != std::string::npos;
    }

    /// The properties that complete the `known` ones, from the clearest headings that have enough.
    std::vector<Property> others(std::vector<Property> known) {
        const std::size_t missing = 2 - std::min<std::size_t>(2, known.size());
        std::erase_if(candidates,
                      [&](auto& c) { return contains(known, c.property) || match.reads(c.index); });
        std::vector<Property> found = properties(Clarity::name, false);
        // `Temp.` does not rival two inputs that are named in full, unless one is a density, which fixes the
        // state of a liquid poorly.
        const bool or_plain = found.size() < missing
                                  ? !sought.constant
                                  : contains(found, Property::rho) || contains(found, Property::v);
        for (const Clarity least : {Clarity::name, Clarity::described, Clarity::loose, Clarity::vague}) {
            found = properties(least, or_plain);
            if (found.size() >= missing) break;
        }
        known.insert(known.end(), found.begin(), found.end());
        if (found.size() < missing && !(sought.T_suffices && contains(known, Property::T)))
            refuse_too_few(known, missing == 2);
        match.surplus = found.size() > missing;
        if (!match.surplus || sought.or_more) return found;
        std::vector<std::string> names(found.size());
        std::ranges::transform(found, names.begin(), [](Property property) { return name(property); });
        std::erase_if(found, [&](Property property) { return contains(sought.results, property); });
        if (found.size() == missing) return found;
        throw Error("the header has {}, more than a state needs; choose, as in {} {}{}", join(names),
                    option(), names[0], missing == 2 ? "," + names[1] : "");
    }

    /// A name that lacks only its unit counts as soon as the clearest headings are too few.
    std::vector<Property> properties(Clarity least, bool or_plain) const {
        std::vector<Property> found;
        for (const Candidate& c : candidates) {
            const bool counts = c.unit ? c.clarity <= least || (or_plain && c.plain) : c.clarity < least;
            if (counts && !contains(found, c.property)) found.push_back(c.property);
        }
        return found;
    }

    [[noreturn]] void refuse_too_few(const std::vector<Property>& known, bool both) const {
        std::vector<std::string> absent, advice;
        for (const Property property : {Property::p, Property::T}) {
            if (contains(known, property)) continue;
            std::vector<std::string> places;
            for (std::size_t i = 0; i < headings.size(); ++i) {
                if (!is_free(i)) continue;
                const std::string_view word = split_unit(headings[i]).name;
                if (word != "t" && word != "P" && find_property(word) == property)
                    unit_of({property, i, {}, "", option()});  // throws the cause
                if (hinted_input(headings[i]) == property && is_of_fluid(i))
                    places.push_back(std::to_string(i + 1));
            }
            const std::string unit = fmt::format("[{}]", wanted.units.unit(units::kind_of(property)).symbol);
            const std::string place =
                places.size() == 1 ? places[0] : "HEADING" + (places.empty() ? unit : "");
            advice.push_back(fmt::format("{} '{}={}'", option(), absent.emplace_back(name(property)), place));
        }
        throw Error("too few columns name an input and its unit, as `p [bar]` would: no {} found; give {}{}",
                    join(absent, both ? " and " : " or "), join(advice, both ? " " : " or "),
                    sought.constant || wanted.outlet ? "" : ", or a constant such as x=1");
    }

    std::size_t clearest(Property property) const {
        std::vector<Candidate> own = candidates;
        std::erase_if(own,
                      [&](const Candidate& c) { return c.property != property || match.reads(c.index); });
        if (own.empty())
            throw Error("no heading names {0}; give one, as in {1} {0}=HEADING", name(property), option());
        const auto rank = [](const Candidate& c) { return std::pair(!c.unit, c.clarity); };
        std::ranges::stable_sort(own, {}, rank);
        if (own.size() == 1 || rank(own[0]) != rank(own[1])) return own[0].index;
        throw Error("{0} and {1} both name {2}; choose with {3} {2}={4} or {3} {2}={5}, or name a second "
                    "state with --outlet",
                    in_quotes(headings[own[0].index]), in_quotes(headings[own[1].index]), name(property),
                    option(), own[0].index + 1, own[1].index + 1);
    }

    /// Those that match exactly, or else in any letter case.
    std::vector<std::size_t> columns_headed(std::string_view text) const {
        std::vector<std::size_t> exact, alike;
        for (std::size_t i = 0; i < headings.size() && !text.empty(); ++i) {
            if (!is_free(i)) continue;
            const std::string_view name = split_unit(headings[i]).name;
            if (headings[i] == text || name == text) exact.push_back(i);
            if (lower(headings[i]) == lower(text) || lower(name) == lower(text)) alike.push_back(i);
        }
        return exact.empty() ? alike : exact;
    }

    /// The column at the place of a `Mapping`.
    InputColumn locate(Property property, std::string_view typed, const char* by_option) {
        const std::string text = narrowed(typed);
        const auto [place, unit] = columns_headed(text).empty() ? split_unit(text) : Labelled{text, {}};
        InputColumn column{property, 0, {}, std::string(unit), by_option};
        std::size_t number = 0;
        const char* const last = place.data() + place.size();
        column.placed = !place.empty();
        column.numbered =
            std::from_chars(place.data(), last, number).ptr == last && number - 1 < headings.size();
        const std::vector<std::size_t> indices = column.numbered ? std::vector{number - 1}
                                                 : column.placed ? columns_headed(place)
                                                                 : std::vector{clearest(property)};
        if (indices.empty()) throw Error("there is no column {}", in_quotes(place));
        if (column.placed) match.recognised += column.numbered ? 1 : 100;  // a name outweighs any guess
        if (indices.size() > 1)
            throw Error("several columns are headed {}; give the number of one", in_quotes(place));
        column.index = indices[0];
        if (match.reads(column.index)) throw Error("column {} is given for two inputs", column.index + 1);
        column.unit = unit_of(column);
        return column;
    }

    Unit unit_of(const InputColumn& column) const {
        const UnitContext& context = wanted.units;
        const Kind kind = units::kind_of(column.property);
        if (!column.typed_unit.empty()) return parse_unit(column.typed_unit, kind, context.molar_mass);
        const std::string_view heading = headings[column.index], stem = without_remark(heading);
        const Datum datum = kind == Kind::pressure ? datum_in(heading) : Datum::unstated;
        const auto said = [&](Unit unit) { return datum == Datum::gauge ? as_gauge(unit) : unit; };
        if (const auto unit = unit_in_heading(heading, column.property, context.molar_mass))
            return said(*unit);
        if (context.implied_unit(kind) && !has_any(stem, "[|(") && datum != Datum::vacuum)
            return said(context.unit(kind));
        if (const std::string_view written = split_unit(stem).unit; !written.empty())
            throw Error("in {}, {}", in_quotes(heading), unknown_unit(written, kind));
        const Unit usual = datum == Datum::vacuum ? as_vacuum(context.unit(kind)) : said(context.unit(kind));
        throw Error("the column {} has no unit; write it in the heading, or give {}{}", in_quotes(heading),
                    context.set || column.is_ambient() ? "" : "--units or ",
                    column.argument(column.is_ambient() ? "mbar" : usual.symbol));
    }
};

}  // namespace

HeaderMatch match_header(const std::vector<std::string>& headings, const Wanted& wanted) {
    HeaderMatch match;
    try {
        if (wanted.outlet) Matcher{headings, *wanted.outlet, wanted, match}.run();
        Matcher{headings, wanted, wanted, match}.run();
        std::ranges::stable_sort(match.inputs, {}, &InputColumn::is_outlet);
    } catch (const Error& error) {
        match.fault = worded(error);
    }
    return match;
}

}  // namespace mollier::front
