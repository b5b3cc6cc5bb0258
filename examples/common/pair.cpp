#include "common/pair.hpp"

#include "common/error.hpp"
#include "common/ice.hpp"
#include "common/text.hpp"

#include <algorithm>
#include <cmath>

namespace mollier::front {
namespace {

/// Whether the status says that this input is too low or too high.
bool blames(Status status, Property property) {
    const auto among = [&](Status first, Status last) { return status >= first && status <= last; };
    switch (property) {
    case Property::p: return among(Status::pressure_too_low, Status::pressure_too_high);
    case Property::T: return among(Status::temperature_too_low, Status::temperature_too_high);
    case Property::u: return among(Status::energy_too_low, Status::energy_too_high);
    case Property::h: return among(Status::enthalpy_too_low, Status::enthalpy_too_high);
    case Property::s: return among(Status::entropy_too_low, Status::entropy_too_high);
    case Property::x: return among(Status::quality_too_low, Status::quality_too_high);
    default: return among(Status::density_too_low, Status::volume_too_high);
    }
}

/// A unit that is often written, and the one that is then often meant.
struct Slip {
    std::string_view written;
    bool too_low;
    Unit meant;
    double least = 0;  ///< the smallest size of a number in that unit that is likely
};

constexpr Slip slips[] = {
    {"K", true, units::named("degC")},           {"degR", true, units::named("degF")},
    {"MPa", false, units::named("bar")},         {"bar", false, units::named("kPa"), 1e4},
    {"bar", false, units::named("Pa"), 1e4},     {"kPa", false, units::named("Pa")},
    {"bar", true, units::named("barg")},         {"kPa", true, units::named("kPag")},
    {"psia", true, units::named("psig")},        {"Pa", true, units::named("bar")},
    {"kJ/kg", false, units::named("J/kg"), 2e4}, {"kJ/(kg K)", false, units::named("J/(kg K)"), 100},
    {"J/kg", true, units::named("kJ/kg")},       {"J/(kg K)", true, units::named("kJ/(kg K)")},
    {"", false, units::named("%"), 2},
};

std::string given_text(Property property, const Quantity& quantity) {
    return fmt::format("{} = {}{}{}", name(property), number_text(quantity.number, 12),
                       quantity.unit.symbol.empty() ? "" : " ", quantity.unit.symbol);
}

/// The library's pair of the two, in either order.
std::optional<Inputs> find_inputs(Property a, Property b) {
    for (std::size_t i = 0; i < input_count; ++i) {
        const auto inputs = static_cast<Inputs>(i);
        if (std::minmax({first_input(inputs), second_input(inputs)}) == std::minmax({a, b})) return inputs;
    }
    return std::nullopt;
}

Property by_volume(Property property) {
    return property == Property::rho ? Property::v : property;
}

}  // namespace

bool is_pair(Property first, Property second) {
    return find_inputs(by_volume(first), by_volume(second)).has_value();
}

Property parse_input(std::string_view text) {
    const Property property = as_input(parse_property(text));
    if (!is_input(property))
        throw Error("{} cannot be an input; use p, T, h, s, v, rho, u or x", name(property));
    return property;
}

InputValue parse_input_value(std::string_view text, const UnitContext& units, std::string_view example) {
    const Assignment assignment = parse_assignment(text, example);
    const Property property = parse_input(assignment.name);
    return {property, parse_quantity(assignment.value, units::kind_of(property), units)};
}

Pair::Pair(Property first, Property second, const Settings& settings)
    : settings_(settings), properties_{first, second} {
    if (!is_pair(first, second))
        throw Error(Remedy::look_up_pair, "{} and {} are no input pair", name(first), name(second));
    if (!find_inputs(first, second)) {
        inverted_ = {first == Property::rho, second == Property::rho};
        first = by_volume(first);
        second = by_volume(second);
    }
    inputs_ = find_inputs(first, second).value();
    swapped_ = first_input(inputs_) != first;
    if (settings.ideal_gas && inputs_ != Inputs::pT) throw Error("the ideal gas takes p and T");
}

std::array<double, 2> Pair::arguments(double first, double second) const {
    if (inverted_[0]) first = 1 / first;
    if (inverted_[1]) second = 1 / second;
    return {swapped_ ? second : first, swapped_ ? first : second};
}

Point Pair::point(double first, double second) const {
    const auto [a, b] = arguments(first, second);
    return settings_.point(inputs_, a, b);
}

std::optional<Pair::Limit> Pair::limit(Status status, const std::array<Quantity, 2>& given) const {
    const AnyModel& fluid = settings_.fluid;
    const auto of = [&](Property property, double bound, std::string_view remark) -> std::optional<Limit> {
        if (properties_[0] != property && properties_[1] != property) return std::nullopt;
        return Limit{properties_[0] == property ? 0U : 1U, bound, std::string(remark)};
    };
    switch (status) {
    case Status::pressure_below_saturation_range:
        return of(Property::p, fluid.p_sat_min, ", where saturation begins");
    case Status::pressure_above_critical:
        return of(Property::p, fluid.p_critical, ", the critical pressure, where saturation ends");
    case Status::temperature_above_critical:
        return of(Property::T, fluid.T_critical, ", the critical temperature, where saturation ends");
    case Status::quality_too_low: return of(Property::x, 0, "");
    case Status::quality_too_high: return of(Property::x, 1, "");
    default: break;
    }
    // The nearest valid state lies on the limit.
    const auto [a, b] = arguments(given[0].si(), given[1].si());
    const auto nearest = fluid.from(inputs_, a, b, settings_.chosen_options() | clamp);
    const double bounds[] = {nearest.get(properties_[0]), nearest.get(properties_[1])};
    const auto moved = [&](std::size_t i) {
        return std::abs(bounds[i] - given[i].si()) > 1e-11 * std::abs(bounds[i]);
    };
    const std::size_t i = moved(0) && (!moved(1) || blames(status, properties_[0])) ? 0 : 1;
    if (!moved(i)) return std::nullopt;
    const bool fixed = bounds[i] == fluid.T_min || bounds[i] == fluid.T_max || bounds[i] == fluid.p_max;
    if (!fixed && moved(1 - i) && !blames(status, properties_[i])) return std::nullopt;
    return Limit{i, bounds[i],
                 fixed || moved(1 - i) ? ""
                                       : ", the limit at " + given_text(properties_[1 - i], given[1 - i])};
}

bool Pair::extrapolates(const Quantity& first, const Quantity& second) const {
    if (!settings_.past_range.has(extrapolate)) return false;
    if (settings_.ideal_gas) return point(first.si(), second.si()).has_values();
    const auto [a, b] = arguments(first.si(), second.si());
    return Point{settings_.fluid.from(inputs_, a, b, settings_.chosen_options() | extrapolate), std::nullopt}
        .has_values();
}

std::string Pair::suggestion(std::array<Quantity, 2> given, std::size_t culprit, bool too_low) const {
    // Whoever extrapolates means a value outside the range.
    if (extrapolates(given[0], given[1])) return {};
    const Unit written = given[culprit].unit;
    for (const Slip& slip : slips) {
        if (slip.written != written.symbol || slip.too_low != too_low ||
            std::abs(given[culprit].number) < slip.least)
            continue;
        given[culprit].unit = settings_.units.local(slip.meant);
        if (!point(given[0].si(), given[1].si()).state.ok()) continue;
        return fmt::format("; did you mean {}{}?", number_text(given[culprit].number, 12),
                           typed_symbol(slip.meant));
    }
    return {};
}

Fault Pair::explain_side(Side side, const Quantity& first, const Quantity& second) const {
    const Quantity& p = swapped_ ? second : first;
    const Quantity& T = swapped_ ? first : second;
    const bool boils = p.si() < settings_.fluid.p_critical;
    const double limit = boils ? settings_.fluid.T_sat(p.si()) : settings_.fluid.T_critical;
    const std::string place =
        fmt::format("{} is {} K {} the {} temperature of {}", given_text(Property::T, T),
                    number_text(std::abs(T.si() - limit), 3), T.si() > limit ? "above" : "below",
                    boils ? "saturation" : "critical", quantity_text(limit, T.unit));
    const char* const phase = name(settings_.phase_rule.stated);
    if (side == Side::wrong) return {fmt::format("{}: too far for {}", place, phase), Remedy::widen_margin};
    if (side == Side::moved) return {fmt::format("{}; this is saturated {} at that pressure", place, phase)};
    if (side == Side::unexpected)
        return {place + ", but the heading says steam", boils ? Remedy::state_phase : Remedy::state_liquid};
    return {place + ", so a sensor's error decides the phase", Remedy::state_phase};
}

const char* Pair::past_range_words(const Quantity& first, const Quantity& second) const {
    if (!settings_.past_range.has(clamp)) return "extrapolated";
    if (!settings_.past_range.has(extrapolate)) return "clamped";
    return extrapolates(first, second) ? "extrapolated" : "clamped to the outer limits";
}

std::vector<FittingState> Pair::fitting_states(double first, double second) const {
    Settings settings = settings_;
    const auto state_of = [&](Root root) {
        settings.root = root;
        const auto [a, b] = arguments(first, second);
        return settings.point(inputs_, a, b).state;
    };
    if (state_of(Root::unchosen).status() != Status::ambiguous) return {};
    const Property apart = contains(properties_, Property::p) ? Property::T : Property::p;
    std::vector<FittingState> states;
    double before = undefined;
    for (const Root root : {Root::first, Root::middle, Root::other}) {
        const AnyState state = state_of(root);
        const double value = state.get(apart);
        // Of two states, the middle one is the first again.
        if (std::exchange(before, value) == value) continue;
        states.push_back({root,
                          fmt::format("{} at {} = {}", phase_words(state), name(apart),
                                      quantity_text(value, settings.unit(apart))),
                          state.p(), state.T()});
    }
    return states;
}

std::optional<std::size_t> Pair::not_positive(const std::array<Quantity, 2>& given) const {
    for (std::size_t i = 0; i < 2; ++i) {
        const bool must_be = properties_[i] == Property::p || by_volume(properties_[i]) == Property::v;
        if (must_be && !(given[i].si() > 0)) return i;
    }
    return std::nullopt;
}

std::optional<std::size_t> Pair::culprit(Status status, const Quantity& first, const Quantity& second) const {
    if (const auto i = not_positive({first, second})) return i;
    if (const auto crossed = limit(status, {first, second})) return crossed->input;
    return std::nullopt;
}

Fault Pair::explain(Status status, const Quantity& first, const Quantity& second) const {
    const std::array given = {first, second};
    const auto both = [&] {
        return given_text(properties_[0], first) + " and " + given_text(properties_[1], second);
    };
    if (status == Status::ambiguous) {
        return {
            both() + " fit several states", Remedy::choose_root, {}, fitting_states(first.si(), second.si())};
    }
    if (const auto i = not_positive(given)) {
        return {fmt::format("{} is not above {}{}", given_text(properties_[*i], given[*i]),
                            properties_[*i] == Property::p ? "a perfect vacuum" : "zero",
                            suggestion(given, *i, true))};
    }
    if (const auto crossed = limit(status, given)) {
        const auto& [i, bound, remark] = *crossed;
        const double value = given[i].si();
        const int digits = std::abs(value - bound) < 1e-5 * std::abs(bound) ? 12 : 6;
        const bool frozen = contains(properties_, Property::x) && detail::is_shared(properties_[i]) &&
                            value < bound && is_aqueous(settings_.fluid);
        return {fmt::format("{} is {} {}{}{}", given_text(properties_[i], given[i]),
                            value < bound ? "below" : "above", quantity_text(bound, given[i].unit, digits),
                            remark, suggestion(given, i, value < bound)),
                frozen ? Remedy::look_at_ice : Remedy::none};
    }
    return {both() + ": " + message(status)};
}

}  // namespace mollier::front
