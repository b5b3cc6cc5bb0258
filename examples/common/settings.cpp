#include "common/settings.hpp"

#include "common/error.hpp"
#include "common/text.hpp"

#include <algorithm>
#include <cmath>

namespace mollier::cli {
namespace {

AnyModel parse_fluid(std::string_view text) {
    constexpr std::pair<std::string_view, std::string_view> other_names[] = {
        {"water", "if97"},
        {"steam", "if97"},
        {"h2o", "if97"},
        {"r718", "if97"},
        {"97", "if97"},
        {"iapws97", "if97"},
        {"iapwsif97", "if97"},
        {"95", "iapws95"},
        {"sato", "sato1966"},
        {"hfc32", "r32"},
        {"difluoromethane", "r32"},
    };
    std::string key = name_key(text);
    replace_all(key, "_", "");
    for (const auto& [other, model] : other_names) {
        if (key == other) key = model;
    }
    if (key == "if97" || key == "iapws95" || key == "r32" || key == "sato1966")
        return AnyModel::named(key).value();
    throw Error("unknown fluid {}; use if97, iapws95, r32 or sato1966", excerpt(text));
}

Format parse_format(std::string_view text) {
    const std::string key = lower(text);
    if (key == "text" || key == "txt") return Format::text;
    if (key == "csv") return Format::csv;
    if (key == "json") return Format::json;
    throw Error("unknown format {}; use text, csv or json", excerpt(text));
}

Phase parse_phase(std::string_view option, std::string_view text) {
    const std::string key = lower(text);
    if (key.empty()) return Phase::none;
    if (key == "liquid" || key == "water") return Phase::liquid;
    if (key == "vapour" || key == "vapor" || key == "steam" || key == "gas") return Phase::vapour;
    throw Error("{} takes liquid or vapour, not {}", option, excerpt(text));
}

Options parse_options(const Arguments& arguments) {
    Options options = arguments.backward ? Options{} : exact;
    if (arguments.first_root) options |= first_root;
    if (arguments.middle_root) options |= middle_root;
    if (arguments.other_root) options |= other_root;
    const Phase phase = parse_phase("--metastable", arguments.metastable);
    if (phase != Phase::none) options |= phase == Phase::liquid ? metastable_liquid : metastable_vapour;
    return options;
}

Options parse_past_range(const Arguments& arguments) {
    if (arguments.ideal_gas && arguments.clamp)
        throw Error("--ideal-gas takes --extrapolate, but not --clamp");
    return (arguments.extrapolate ? extrapolate : Options{}) | (arguments.clamp ? clamp : Options{});
}

PhaseRule parse_phase_rule(const Arguments& arguments, const UnitContext& context) {
    PhaseRule rule;
    rule.stated = parse_phase("--phase", arguments.phase);
    rule.applies = !arguments.ideal_gas && arguments.metastable.empty();
    if (!rule.applies && rule.stated != Phase::none)
        throw Error("--phase goes with neither --metastable nor --ideal-gas");
    if (arguments.margin.empty()) return rule;
    const Quantity margin = parse_quantity(arguments.margin, Kind::temperature, context);
    if (margin.number < 0) throw Error("--margin must not be negative");
    rule.margin = margin.number * margin.unit.factor;
    return rule;
}

Variants parse_variants(const Arguments& arguments, const UnitContext& context) {
    Variants variants;
    if (arguments.conductivity == "1985") {
        variants.conductivity = Conductivity::industrial_1985;
    } else if (!arguments.conductivity.empty() && arguments.conductivity != "2011") {
        throw Error("--conductivity takes 2011 or 1985, not {}", excerpt(arguments.conductivity));
    }
    if (arguments.wavelength.empty()) return variants;
    const Quantity wavelength = parse_quantity(arguments.wavelength, Kind::length, context);
    const double shortest = 0.2e-6;
    const double longest = 1.1e-6;
    variants.wavelength = std::clamp(wavelength.si(), shortest, longest);
    if (std::abs(wavelength.si() / variants.wavelength - 1) > 1e-12) {
        throw Error("the wavelength {} is outside {} to {}", quantity_text(wavelength.si(), wavelength.unit),
                    quantity_text(shortest, wavelength.unit), quantity_text(longest, wavelength.unit));
    }
    return variants;
}

int default_digits(Format format) {
    return format == Format::text ? 7 : format == Format::csv ? 10 : 0;
}

}  // namespace

bool has_uncertainties(const AnyModel& fluid) {
    return fluid.from_Tx(300, 0).estimate(Property::p).kind != Estimate::Kind::no_chart;
}

Settings::Settings(const Arguments& arguments) : Settings(parse_fluid(arguments.fluid), arguments) {}

Settings::Settings(const AnyModel& model, const Arguments& arguments)
    : fluid(model), format(parse_format(arguments.format)),
      default_set(format == Format::json ? units::Set::base : units::Set::book),
      digits(arguments.digits > 0 ? arguments.digits : default_digits(format)),
      ideal_gas(arguments.ideal_gas), uncertainty(arguments.uncertainty), options(parse_options(arguments)),
      past_range(parse_past_range(arguments)) {
    if (uncertainty && ideal_gas) throw Error("no uncertainty is published for the ideal gas");
    if (uncertainty && !has_uncertainties(fluid))
        throw Error("{} has no charts of uncertainty; use --fluid if97 or iapws95", fluid.name);
    units.molar_mass = fluid.molar_mass;
    units.molar = arguments.molar;
    if (!arguments.units.empty()) units.set = parse_unit_set(arguments.units);
    if (!arguments.ambient.empty()) {
        const Quantity ambient = parse_quantity(arguments.ambient, Kind::pressure, units);
        if (const std::string fault = ambient_fault(ambient); !fault.empty()) throw Error("{}", fault);
        units.ambient = ambient.si();
    }
    for (const std::string& list : arguments.unit) {
        for (const std::string_view item : split(list, ',')) {
            const Assignment choice = parse_assignment(item, "h=kcal/kg");
            const Property property = parse_property(choice.name);
            units.chosen[static_cast<std::size_t>(property)] =
                units.parse(choice.value, units::kind_of(property));
        }
    }
    variants = parse_variants(arguments, units);
    phase_rule = parse_phase_rule(arguments, units);
}

void Settings::prefer(Property property, const Unit& unit) {
    std::optional<Unit>& chosen = units.chosen[static_cast<std::size_t>(property)];
    const bool could_be_molar = units.molar && units::molar(unit.kind) != unit.kind;
    if (!chosen && !units.set && !could_be_molar && format != Format::json) chosen = unit;
}

void Settings::require(Property property) const {
    if (!water_only(property)) return;
    if (!fluid.is_water) throw Error("{} is known for water only, not for {}", name(property), fluid.name);
    if (ideal_gas) throw Error("the ideal gas has no {}", name(property));
}

}  // namespace mollier::cli
