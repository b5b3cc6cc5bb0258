#include "options.hpp"

#include "common/text.hpp"

namespace mollier::front {
namespace {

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
    const Phase phase = parse_phase("--metastable", arguments.metastable);
    if (phase != Phase::none) options |= phase == Phase::liquid ? metastable_liquid : metastable_vapour;
    return options;
}

Root parse_root(const Arguments& arguments) {
    if (arguments.first_root) return Root::first;
    if (arguments.middle_root) return Root::middle;
    return arguments.other_root ? Root::other : Root::unchosen;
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

Conductivity parse_conductivity(std::string_view text) {
    if (text == "1985") return Conductivity::industrial_1985;
    if (text.empty() || text == "2011") return Conductivity::iapws_2011;
    throw Error("--conductivity takes 2011 or 1985, not {}", excerpt(text));
}

void parse_units(const Arguments& arguments, UnitContext& units) {
    units.molar = arguments.molar;
    if (!arguments.units.empty()) units.set = parse_unit_set(arguments.units);
    if (!arguments.ambient.empty()) {
        const Quantity ambient = parse_quantity(arguments.ambient, Kind::pressure, units);
        if (const std::string fault = ambient_fault(ambient); !fault.empty()) throw Error("{}", fault);
        units.ambient = ambient.si();
    }
    for (const std::string& list : arguments.unit)
        units.choose(list);
}

int default_digits(Format format) {
    return format == Format::text ? 7 : format == Format::csv ? 10 : 0;
}

}  // namespace

Settings settings_of(const Arguments& arguments) {
    Settings settings(parse_fluid(arguments.fluid));
    settings.format = parse_format(arguments.format);
    settings.digits = arguments.digits > 0 ? arguments.digits : default_digits(settings.format);
    settings.ideal_gas = arguments.ideal_gas;
    settings.uncertainty = arguments.uncertainty;
    settings.options = parse_options(arguments);
    settings.root = parse_root(arguments);
    if (arguments.extrapolate) settings.past_range |= extrapolate;
    if (arguments.clamp) settings.past_range |= clamp;
    parse_units(arguments, settings.units);
    settings.variants.conductivity = parse_conductivity(arguments.conductivity);
    if (!arguments.wavelength.empty())
        settings.set_wavelength(parse_quantity(arguments.wavelength, Kind::length, settings.units));
    settings.phase_rule = parse_phase_rule(arguments, settings.units);
    settings.check();
    return settings;
}

void check_phase_option(const Pair& pair, const Settings& settings) {
    if (settings.phase_rule.stated == Phase::none || pair.inputs() == Inputs::pT) return;
    throw Error("--phase is for states from p and T; {} and {} fix the phase",
                name(first_input(pair.inputs())), name(second_input(pair.inputs())));
}

std::vector<Given> parse_given(const std::vector<std::string>& inputs) {
    std::vector<Given> given;
    for (const std::string& input : inputs) {
        const Assignment assignment = parse_assignment(input);
        given.push_back({parse_input(assignment.name), assignment.value});
    }
    const bool on_line =
        given.size() == 1 && (given[0].property == Property::p || given[0].property == Property::T);
    if (given.size() != 2 && !on_line) refuse_input_count(given.size());
    return given;
}

void refuse_input_count(std::size_t count) {
    throw Error(
        "a state needs two inputs, not {}; write p=160bar T=540C, or p=1bar x=1 for saturated vapour; "
        "`mollier table p=1bar` has both saturated phases",
        count);
}

Given implied_input(const Settings& settings) {
    return settings.ideal_gas ? Given{Property::p, "100Pa"} : Given{Property::x, "0"};
}

}  // namespace mollier::front
