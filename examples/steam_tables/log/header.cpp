#include "log/header.hpp"

#include "common/text.hpp"
#include "log/heading.hpp"
#include "log/words.hpp"
#include "wording.hpp"

#include <charconv>

namespace mollier::front {
namespace {

/// Chooses the columns of one state in a row.
class Matcher {
public:
    Matcher(const std::vector<std::string>& headings, const Sought& sought, const Wanted& wanted,
            const HeaderMatch& other)
        : headings_(headings), sought_(sought), context_(wanted.units), is_water_(wanted.is_water),
          other_(other) {
        for (std::size_t i = 0; i < headings.size(); ++i) {
            if (const auto candidate = is_free(i) ? recognise(headings[i], context_) : std::nullopt)
                candidates_.emplace_back(*candidate).index = i;
        }
        std::ranges::stable_sort(candidates_, {}, [&](const Candidate& c) { return !is_of_fluid(c.index); });
        match_.recognised = candidates_.size();
    }

    HeaderMatch match() && {
        try {
            if (!sought_.ambient.empty()) add_ambient(sought_.ambient);
            for (const Mapping& mapping : sought_.mappings)
                add_mapped(mapping);
            add_others();
        } catch (const Error& error) {
            match_.fault = worded(error);
        }
        return std::move(match_);
    }

private:
    void add_ambient(std::string_view text) {
        const auto [index, typed] = locate(Property::p, text);
        const std::optional<Unit> unit = unit_of(Property::p, index, typed);
        if (!unit || is_gauge(*unit))
            throw Error("{} has no unit of absolute pressure; give one, as in --ambient '{}[mbar]'",
                        in_quotes(headings_[index]), index + 1);
        match_.ambient = InputColumn{Property::p, index, *unit, typed};
        std::erase_if(candidates_, [&](const Candidate& c) { return match_.reads(c.index); });
    }

    void add_mapped(const Mapping& mapping) {
        const auto [index, typed] = locate(mapping.property, mapping.place);
        InputColumn& column = add(mapping.property, index, unit_of(mapping.property, index, typed), typed);
        column.named = true;
        column.placed = !split_unit(mapping.place).name.empty();
        column.numbered = split_unit(mapping.place).name == std::to_string(index + 1);
    }

    void add_others() {
        const std::size_t missing = sought_.count() - std::min(sought_.count(), match_.inputs.size());
        if (missing == 0 && !sought_.or_more) return;
        std::vector<Property> known;
        if (sought_.constant) known.push_back(sought_.constant->property);
        for (const InputColumn& input : match_.inputs)
            known.push_back(input.property);
        std::erase_if(candidates_, [&](const Candidate& c) {
            return contains(known, c.property) || match_.reads(c.index);
        });
        std::vector<Property> found = properties(Clarity::name, false);
        // `Temp.` does not rival two inputs that are named in full, unless one is a density, which fixes the
        // state of a liquid poorly.
        const bool or_plain = found.size() < missing
                                  ? !sought_.constant
                                  : contains(found, Property::rho) || contains(found, Property::v);
        for (const Clarity least : {Clarity::name, Clarity::described, Clarity::loose, Clarity::vague}) {
            found = properties(least, or_plain);
            if (found.size() >= missing) break;
        }
        known.insert(known.end(), found.begin(), found.end());
        if (found.size() < missing && !(sought_.T_suffices && contains(known, Property::T)))
            refuse_too_few(known, missing == 2);
        match_.surplus = found.size() > missing;
        if (match_.surplus && !sought_.or_more) narrow(found, missing);
        for (const Property property : found) {
            const Candidate candidate = clearest(property);
            add(property, candidate.index, candidate.unit, "").named = sought_.or_more;
        }
    }

    bool is_free(std::size_t i) const {
        return !other_.reads(i) &&
               (sought_.words.empty() || lower(headings_[i]).find(lower(sought_.words)) != std::string::npos);
    }
    bool is_of_fluid(std::size_t i) const { return other_medium(headings_[i], is_water_).empty(); }

    [[noreturn]] void refuse_too_few(const std::vector<Property>& known, bool both) const {
        std::vector<std::string> absent;
        std::vector<std::string> advice;
        for (const Property property : {Property::p, Property::T}) {
            if (contains(known, property)) continue;
            std::vector<std::string> places;
            for (std::size_t i = 0; i < headings_.size(); ++i) {
                if (!is_free(i)) continue;
                const std::string_view word = split_unit(headings_[i]).name;
                if (word != "t" && word != "P" && find_property(word) == property) refuse_unit(property, i);
                if (hinted_input(headings_[i]) == property && is_of_fluid(i))
                    places.push_back(std::to_string(i + 1));
            }
            const std::string unit = fmt::format("[{}]", context_.unit(units::kind_of(property)).symbol);
            const std::string place =
                places.size() == 1 ? places[0] : "HEADING" + (places.empty() ? unit : "");
            advice.push_back(fmt::format("--column '{}={}'", absent.emplace_back(name(property)), place));
        }
        throw Error("too few columns name an input and its unit, as `p [bar]` would: no {} found; give {}{}",
                    join(absent, both ? " and " : " or "), join(advice, both ? " " : " or "),
                    sought_.constant || !sought_.words.empty() ? "" : ", or a constant such as x=1");
    }

    /// A name that lacks only its unit counts as soon as the clearest headings are too few.
    std::vector<Property> properties(Clarity least, bool or_plain) const {
        std::vector<Property> found;
        for (const Candidate& c : candidates_) {
            const bool counts = c.unit ? c.clarity <= least || (or_plain && c.plain) : c.clarity < least;
            if (counts && !contains(found, c.property)) found.push_back(c.property);
        }
        return found;
    }

    void narrow(std::vector<Property>& found, std::size_t count) const {
        std::ranges::stable_sort(found, {}, [&](Property property) {
            return std::ranges::none_of(candidates_,
                                        [&](const Candidate& c) { return c.property == property && c.unit; });
        });
        std::vector<std::string> names(found.size());
        std::ranges::transform(found, names.begin(), [](Property property) { return name(property); });
        std::erase_if(found, [&](Property property) { return contains(sought_.results, property); });
        if (found.size() == count) return;
        throw Error("the header has {}, more than a state needs; choose, as in --column {}{}", join(names),
                    names[0], count == 2 ? "," + names[1] : "");
    }

    Candidate clearest(Property property) const {
        std::vector<Candidate> own = candidates_;
        std::erase_if(own, [&](const Candidate& candidate) { return candidate.property != property; });
        if (own.empty())
            throw Error("no heading names {0}; give one, as in --column {0}=HEADING", name(property));
        const auto rank = [](const Candidate& c) { return std::pair(!c.unit, c.clarity); };
        std::ranges::stable_sort(own, {}, rank);
        if (own.size() > 1 && rank(own[0]) == rank(own[1])) {
            throw Error("{0} and {1} both name {2}; choose with --column {2}={3} or --column {2}={4}, or "
                        "name a second state with --outlet",
                        in_quotes(headings_[own[0].index]), in_quotes(headings_[own[1].index]),
                        name(property), own[0].index + 1, own[1].index + 1);
        }
        return own[0];
    }

    /// Those that match exactly, or else in any letter case.
    std::vector<std::size_t> columns_headed(std::string_view text) const {
        std::vector<std::size_t> exact;
        std::vector<std::size_t> alike;
        for (std::size_t i = 0; i < headings_.size() && !text.empty(); ++i) {
            if (!is_free(i)) continue;
            const std::string_view name = split_unit(headings_[i]).name;
            if (headings_[i] == text || name == text) exact.push_back(i);
            if (lower(headings_[i]) == lower(text) || lower(name) == lower(text)) alike.push_back(i);
        }
        return exact.empty() ? alike : exact;
    }

    /// The column of a `Mapping`, and the unit that was typed with it.
    std::pair<std::size_t, std::string> locate(Property property, std::string_view typed) {
        const std::string text = narrow_brackets(typed);
        const auto [place, unit] = columns_headed(text).empty() ? split_unit(text) : Labelled{text, {}};
        if (place.empty()) return {clearest(property).index, std::string(unit)};
        std::size_t number = 0;
        const char* const last = place.data() + place.size();
        const bool numbered = std::from_chars(place.data(), last, number).ptr == last && number >= 1;
        const std::vector<std::size_t> indices =
            numbered && number <= headings_.size() ? std::vector{number - 1} : columns_headed(place);
        if (indices.empty()) throw Error("there is no column {}", in_quotes(place));
        match_.recognised += numbered ? 1 : 100;  // a heading that the user names outweighs any guess
        if (indices.size() > 1)
            throw Error("several columns are headed {}; give the number of one", in_quotes(place));
        return {indices[0], std::string(unit)};
    }

    std::optional<Unit> unit_of(Property property, std::size_t index, std::string_view typed) const {
        const Kind kind = units::kind_of(property);
        if (!typed.empty()) return parse_unit(typed, kind, context_.molar_mass);
        const std::optional<Unit> unit = unit_in_heading(headings_[index], property, context_.molar_mass);
        return unit || has_any(without_remark(headings_[index]), "[|(") ? unit : context_.implied_unit(kind);
    }

    [[noreturn]] void refuse_unit(Property property, std::size_t index) const {
        const Kind kind = units::kind_of(property);
        const std::string_view written = split_unit(without_remark(headings_[index])).unit;
        if (!written.empty())
            throw Error("in {}, {}", in_quotes(headings_[index]), unknown_unit(written, kind));
        const Datum datum = property == Property::p ? datum_in(headings_[index]) : Datum::unstated;
        Unit unit = context_.unit(kind);
        if (datum == Datum::gauge) unit = as_gauge(unit);
        if (datum == Datum::vacuum) unit = as_vacuum(unit);
        throw Error("the column {} has no unit; write it in the heading, or give {}{}",
                    in_quotes(headings_[index]), context_.set ? "" : "--units or ",
                    InputColumn{property, index, unit, ""}.argument(unit.symbol));
    }

    InputColumn& add(Property property, std::size_t index, std::optional<Unit> unit, std::string_view typed) {
        if (match_.reads(index) || other_.reads(index))
            throw Error("column {} is given for two inputs", index + 1);
        if (!unit) refuse_unit(property, index);
        if (property == Property::p && typed.empty() && datum_in(headings_[index]) == Datum::gauge)
            unit = as_gauge(*unit);
        return match_.inputs.emplace_back(InputColumn{property, index, *unit, std::string(typed)});
    }

    const std::vector<std::string>& headings_;
    const Sought& sought_;
    const UnitContext& context_;
    bool is_water_;
    const HeaderMatch& other_;  ///< the columns of the other state
    HeaderMatch match_;
    std::vector<Candidate> candidates_;
};

}  // namespace

/// First the outlet, and then the inlet among the other columns.
HeaderMatch match_header(const std::vector<std::string>& headings, const Wanted& wanted) {
    HeaderMatch outlet =
        wanted.outlet ? Matcher(headings, *wanted.outlet, wanted, {}).match() : HeaderMatch{};
    if (!outlet.fault.empty()) {
        outlet.fault.insert(0, "for the outlet, with --outlet in place of --column: ");
        return outlet;
    }
    HeaderMatch both = Matcher(headings, wanted, wanted, outlet).match();
    for (const InputColumn& column : outlet.inputs)
        both.inputs.emplace_back(column).outlet = true;
    return both;
}

}  // namespace mollier::front
