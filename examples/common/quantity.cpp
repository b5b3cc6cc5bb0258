#include "common/quantity.hpp"

#include "common/error.hpp"
#include "common/text.hpp"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace mollier::front {
namespace {

/// The number at the start of `text`, and the rest.
std::pair<double, std::string_view> take_number(std::string_view text) {
    std::string_view rest = text;
    const bool negative = rest.starts_with('-') || rest.starts_with(true_minus);
    if (negative || rest.starts_with('+')) rest.remove_prefix(rest.starts_with(true_minus) ? 3 : 1);
    if (rest.empty() || !(is_digit(rest[0]) || rest[0] == '.'))
        throw Error("{} is not a number", excerpt(text));
    double number = 0;
    const auto [end, error] = fast_float::from_chars(rest.data(), rest.data() + rest.size(), number);
    if (error != std::errc{} || !std::isfinite(number))
        throw Error("{} is not a number that can be computed with", excerpt(text));
    rest.remove_prefix(static_cast<std::size_t>(end - rest.data()));
    if (rest.starts_with(','))
        throw Error("{} has a comma; write one number, with a decimal point", excerpt(text));
    if (rest.starts_with(':')) throw Error(Remedy::make_table, "{} is a range", excerpt(text));
    if (rest.starts_with('.') || rest.starts_with('-') || (!trim(rest).empty() && is_digit(trim(rest)[0]))) {
        throw Error("{} is not a single number", excerpt(text));
    }
    return {negative ? -number : number, trim(rest)};
}

/// `following` is the unit of the next number in a series that has one.
Quantity read_quantity(std::string_view text, Kind kind, const UnitContext& context,
                       const std::optional<Unit>& following) {
    const auto [number, symbol] = take_number(text);
    const std::optional<Unit> unit = !symbol.empty() ? context.parse(symbol, kind)
                                     : following     ? following
                                                     : context.implied_unit(kind);
    if (!unit) {
        throw Error(Remedy::choose_unit_set, "{} has no unit; write one, as in {}{}", excerpt(text), text,
                    typed_symbol(context.unit(kind)));
    }
    if (!std::isfinite(unit->to_si(number))) throw Error("{} is too large", excerpt(text));
    return {number, *unit};
}

/// The number of values from `first` to `last`. A step that misses `last` by rounding alone reaches it.
std::uint64_t count_values(double first, double last, double step, std::string_view text) {
    if (step == 0 || !std::isfinite(step)) throw Error("the step of {} must not be zero", excerpt(text));
    if (step < 0 && last > first) throw Error("the step of {} leads away from its end", excerpt(text));
    const double steps = std::floor(std::abs((last - first) / step) * (1 + 1e-12) + 1e-9);
    if (!(steps < 1e12)) throw Error("{} has far more values than the limit of 100 million", excerpt(text));
    return static_cast<std::uint64_t>(steps) + 1;
}

}  // namespace

Unit UnitContext::local(Unit unit) const {
    if (ambient && is_gauge(unit)) unit.offset = *ambient;
    return unit;
}

void UnitContext::choose(std::string_view list) {
    for (const std::string_view item : split(list, ',')) {
        const Assignment choice = parse_assignment(item, "h=kcal/kg");
        const Property property = parse_property(choice.name);
        chosen[position_of(property)] = parse(choice.value, units::kind_of(property));
    }
}

Unit UnitContext::unit(Kind kind, units::Set otherwise) const {
    return units::unit_of(molar ? units::molar(kind) : kind, set.value_or(otherwise)).per_mass(molar_mass);
}

Unit UnitContext::unit(Property property, units::Set otherwise) const {
    if (const auto& own = chosen[position_of(property)]) return *own;
    // It has the unit of a density, but is no amount per volume.
    const bool never_molar = property == Property::isothermal_stress_coefficient;
    return never_molar ? unit_of(property, set.value_or(otherwise))
                       : unit(units::kind_of(property), otherwise);
}

std::optional<Unit> UnitContext::implied_unit(Kind kind) const {
    if (!set && kind != Kind::none) return std::nullopt;
    return unit(kind);
}

Quantity parse_quantity(std::string_view text, Kind kind, const UnitContext& context) {
    return read_quantity(trim(text), kind, context, std::nullopt);
}

std::string ambient_fault(const Quantity& pressure) {
    // Beyond the highest mountain and the deepest mine.
    constexpr double lowest = 0.3e5;
    constexpr double highest = 2e5;
    if (is_gauge(pressure.unit)) return "the ambient pressure must be absolute";
    if (pressure.si() >= lowest && pressure.si() <= highest) return {};
    return fmt::format("the ambient pressure {} is outside {} to {}",
                       quantity_text(pressure.si(), pressure.unit), quantity_text(lowest, pressure.unit),
                       quantity_text(highest, pressure.unit));
}

std::string quantity_text(double si, const Unit& unit, int digits) {
    const std::string number = number_text(unit.from_si(si), digits);
    return unit.symbol.empty() ? number : fmt::format("{} {}", number, unit.symbol);
}

std::string heading_text(std::string_view name, std::string_view symbol) {
    return symbol.empty() ? std::string(name) : fmt::format("{} [{}]", name, symbol);
}

Series::Series(std::string_view text, Kind kind, const UnitContext& context) {
    const std::vector<std::string_view> items = split(text, ',');
    std::optional<Unit> following;
    for (auto item = items.rbegin(); item != items.rend(); ++item) {
        if (item->size() > 1 && item->front() == '0' && is_digit((*item)[1]) && item + 1 != items.rend()) {
            throw Error("commas separate the values of {}; write numbers without them", excerpt(text));
        }
        const std::vector<std::string_view> parts = split(*item, ':');
        if (parts.size() != 1 && parts.size() != 3) {
            throw Error("{} is no range; write first:last:step, as in 0:800:50C", excerpt(*item));
        }
        Quantity values[3];
        for (std::size_t i = parts.size(); i-- > 0;) {
            values[i] = read_quantity(parts[i], kind, context, following);
            following = values[i].unit;
        }
        const auto& [first, last, step] = values;
        Run run{first.number, 0, first.unit, 1};
        if (parts.size() == 3) {
            const double end = last.unit == first.unit ? last.number : first.unit.from_si(last.si());
            const double difference = step.number * std::abs(step.unit.factor / first.unit.factor);
            run.end = count_values(first.number, end, difference, *item);
            run.step = std::copysign(difference, end - first.number);
        }
        runs_.push_back(run);
    }
    std::reverse(runs_.begin(), runs_.end());
    for (std::size_t i = 1; i < runs_.size(); ++i)
        runs_[i].end += runs_[i - 1].end;
}

Quantity Series::operator[](std::uint64_t index) const {
    const auto run =
        std::partition_point(runs_.begin(), runs_.end(), [&](const Run& r) { return r.end <= index; });
    const std::uint64_t steps = run == runs_.begin() ? index : index - (run - 1)->end;
    if (steps == 0) return {run->first, run->unit};
    // Three steps of 0.1 are 0.3, and a range that ends on a limit must not pass it by rounding.
    const double distance = static_cast<double>(steps) * run->step;
    const double value = run->first + distance;
    const double decimal = std::round(value * 1e9) / 1e9;
    const bool same = std::abs(decimal - value) <= 1e-15 * (std::abs(run->first) + std::abs(distance));
    return {same ? decimal : value, run->unit};
}

Assignment parse_assignment(std::string_view text, std::string_view example) {
    const std::size_t at = text.find('=');
    if (at == std::string_view::npos || trim(text.substr(0, at)).empty() ||
        trim(text.substr(at + 1)).empty()) {
        throw Error("{} is not of the form {}", excerpt(text), example);
    }
    return {trim(text.substr(0, at)), trim(text.substr(at + 1))};
}

Labelled split_unit(std::string_view text) {
    text = trim(text);
    if (!text.ends_with(']') && !text.ends_with(')')) return {text, {}};
    const char close = text.back();
    const char open = close == ']' ? '[' : '(';
    int depth = 0;
    for (std::size_t i = text.size(); i-- > 0;) {
        depth += text[i] == close ? 1 : text[i] == open ? -1 : 0;
        if (depth == 0) return {trim(text.substr(0, i)), trim(text.substr(i + 1, text.size() - i - 2))};
    }
    return {text, {}};
}

}  // namespace mollier::front
