#include "pair.hpp"

#include "error.hpp"
#include "text.hpp"

#include <cmath>

namespace mollier::cli {
namespace {

/// A status that blames one quantity for crossing a limit.
struct Crossing {
    Status status;
    Property property;
    bool too_low;
    std::string_view limit_name = {};
};

constexpr Crossing crossings[] = {
    {Status::pressure_too_low, Property::p, true},
    {Status::pressure_too_high, Property::p, false},
    {Status::temperature_too_low, Property::T, true},
    {Status::temperature_too_high, Property::T, false},
    {Status::density_too_low, Property::rho, true},
    {Status::density_too_high, Property::rho, false},
    {Status::volume_too_low, Property::v, true},
    {Status::volume_too_high, Property::v, false},
    {Status::volume_too_low, Property::rho, false},
    {Status::volume_too_high, Property::rho, true},
    {Status::energy_too_low, Property::u, true},
    {Status::energy_too_high, Property::u, false},
    {Status::enthalpy_too_low, Property::h, true},
    {Status::enthalpy_too_high, Property::h, false},
    {Status::entropy_too_low, Property::s, true},
    {Status::entropy_too_high, Property::s, false},
    {Status::quality_too_low, Property::x, true},
    {Status::quality_too_high, Property::x, false},
    {Status::pressure_below_saturation_range, Property::p, true, "where the saturation line begins"},
    {Status::pressure_above_critical, Property::p, false, "the critical pressure where saturation ends"},
    {Status::temperature_above_critical, Property::T, false,
     "the critical temperature where saturation ends"},
};

/// A unit that is often written, and the one that is then often meant.
struct Slip {
    std::string_view written;
    bool too_low;
    Unit meant;
};

constexpr Slip slips[] = {
    {"K", true, units::named("degC")},      {"degR", true, units::named("degF")},
    {"MPa", false, units::named("bar")},    {"bar", false, units::named("kPa")},
    {"bar", false, units::named("Pa")},     {"kPa", false, units::named("Pa")},
    {"bar", true, units::named("barg")},    {"kPa", true, units::named("kPag")},
    {"psia", true, units::named("psig")},   {"Pa", true, units::named("bar")},
    {"kJ/kg", false, units::named("J/kg")}, {"kJ/(kg K)", false, units::named("J/(kg K)")},
    {"J/kg", true, units::named("kJ/kg")},  {"J/(kg K)", true, units::named("kJ/(kg K)")},
    {"", false, units::named("%")},
};

std::string given_text(Property property, const Quantity& quantity) {
    return fmt::format("{} = {}{}{}", name(property), number_text(quantity.number, 12),
                       quantity.unit.symbol.empty() ? "" : " ", quantity.unit.symbol);
}

}  // namespace

bool is_input(Property property) {
    return property <= Property::s || property == Property::x;
}

Property parse_input(std::string_view text) {
    const Property property = parse_property(text);
    if (!is_input(property))
        throw Error("{} cannot be an input; use p, T, h, s, v, rho, u or x", name(property));
    return property;
}

std::array<Given, 2> parse_given(const std::vector<std::string>& inputs) {
    std::vector<Given> given;
    for (const std::string& input : inputs) {
        const Assignment assignment = parse_assignment(input);
        given.push_back({parse_input(assignment.name), assignment.value});
    }
    if (given.size() != 2) {
        throw Error(
            "a state needs two inputs, not {}; write p=160bar T=540C, or p=1bar x=1 for saturated vapour",
            given.size());
    }
    return {given[0], given[1]};
}

Pair::Pair(Property first, Property second, const Settings& settings)
    : settings_(settings), properties_{first, second} {
    for (const bool by_volume : {false, true}) {
        inverted_ = {by_volume && first == Property::rho, by_volume && second == Property::rho};
        const Property a = inverted_[0] ? Property::v : first;
        const Property b = inverted_[1] ? Property::v : second;
        for (std::size_t i = 0; i < input_count; ++i) {
            inputs_ = static_cast<Inputs>(i);
            swapped_ = first_input(inputs_) == b && second_input(inputs_) == a;
            if (!swapped_ && (first_input(inputs_) != a || second_input(inputs_) != b)) continue;
            if (settings.ideal_gas && inputs_ != Inputs::pT) throw Error("the ideal gas takes p and T");
            return;
        }
    }
    throw Error("{} and {} are no input pair; `mollier list` shows the pairs", name(first), name(second));
}

std::array<double, 2> Pair::arguments(double first, double second) const {
    if (inverted_[0]) first = 1 / first;
    if (inverted_[1]) second = 1 / second;
    return {swapped_ ? second : first, swapped_ ? first : second};
}

std::unique_ptr<Point> Pair::state(double first, double second) const {
    const auto [a, b] = arguments(first, second);
    return settings_.state(inputs_, a, b);
}

double Pair::limit(Status status, const std::array<Quantity, 2>& given, std::size_t culprit) const {
    const Fluid& fluid = settings_.fluid;
    switch (status) {
    case Status::pressure_below_saturation_range: return fluid.p_sat_min;
    case Status::pressure_above_critical: return fluid.p_critical;
    case Status::temperature_above_critical: return fluid.T_critical;
    case Status::quality_too_low: return 0;
    case Status::quality_too_high: return 1;
    default: break;
    }
    const auto [a, b] = arguments(given[0].si(), given[1].si());
    return fluid.state(inputs_, a, b, settings_.options | clamp)->get(properties_[culprit]);
}

std::string Pair::suggestion(std::array<Quantity, 2> given, std::size_t culprit, bool too_low) const {
    const Unit written = given[culprit].unit;
    for (const Slip& slip : slips) {
        if (slip.written != written.symbol || slip.too_low != too_low) continue;
        given[culprit].unit = slip.meant;
        if (!state(given[0].si(), given[1].si())->ok()) continue;
        return fmt::format("; did you mean {}{}?", number_text(given[culprit].number, 12),
                           typed_symbol(slip.meant));
    }
    return {};
}

std::string Pair::explain(Status status, const Quantity& first, const Quantity& second) const {
    const std::array given = {first, second};
    for (std::size_t i = 0; i < 2; ++i) {
        const Property property = properties_[i];
        const double value = given[i].si();
        if (value > 0 || (property != Property::p && property != Property::v && property != Property::rho))
            continue;
        return fmt::format("{} is not above {}{}", given_text(property, given[i]),
                           property == Property::p ? "a perfect vacuum" : "zero", suggestion(given, i, true));
    }
    for (const Crossing& crossing : crossings) {
        const std::size_t i = crossing.property == properties_[0] ? 0 : 1;
        if (crossing.status != status || crossing.property != properties_[i]) continue;
        const double value = given[i].si();
        const double bound = limit(status, given, i);
        if (!(crossing.too_low ? value < bound : value > bound)) break;
        const int digits = std::abs(value - bound) < 1e-5 * std::abs(bound) ? 12 : 6;
        std::string text =
            fmt::format("{} is {} {}", given_text(properties_[i], given[i]),
                        crossing.too_low ? "below" : "above", quantity_text(bound, given[i].unit, digits));
        const Fluid& fluid = settings_.fluid;
        const bool fixed = properties_[i] == Property::x || bound == fluid.T_min || bound == fluid.T_max ||
                           bound == fluid.p_max;
        if (!crossing.limit_name.empty()) {
            text += fmt::format(", {}", crossing.limit_name);
        } else if (!fixed) {
            text += ", the limit at " + given_text(properties_[1 - i], given[1 - i]);
        }
        return text + suggestion(given, i, crossing.too_low);
    }
    return fmt::format("{} and {}: {}", given_text(properties_[0], first), given_text(properties_[1], second),
                       message(status));
}

}  // namespace mollier::cli
