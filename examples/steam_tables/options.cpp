#include "options.hpp"

#include "common/column.hpp"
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

std::vector<Mapping> parse_mappings(const std::vector<std::string>& options) {
    std::vector<Mapping> mappings;
    for (const std::string& option : options) {
        const Assignment given =
            contains(option, '=') ? parse_assignment(option, "p=HEADING[bar]") : Assignment{option, ""};
        for (const std::string_view input : split(given.name, ',')) {
            const Property property = parse_input(input);
            if (std::ranges::count(mappings, property, &Mapping::property) > 0)
                throw Error("--column gives {} twice", name(property));
            mappings.push_back({property, std::string(given.value)});
        }
    }
    return mappings;
}

std::string parse_delimiter(const std::string& text) {
    const std::string key = lower(text);
    if (key == "tab" || key == "\\t") return "\t";
    if (key == "space") return " ";
    if ((text.size() > 1 && text != "  ") || text.find_first_of("\"\r\n") != std::string::npos)
        throw Error("--delimiter takes tab, space or one character but a quote, not {}", excerpt(text));
    return text;
}

char parse_decimal_mark(std::string_view text) {
    const std::string key = lower(text);
    if (key.empty()) return '\0';
    if (key == "point" || key == "dot" || key == ".") return '.';
    if (key == "comma" || key == ",") return ',';
    throw Error("--decimal takes point or comma, not {}", excerpt(text));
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

Wanted::Wanted(const FileArguments& arguments, const Settings& settings)
    : encoding(arguments.encoding), delimiter(parse_delimiter(arguments.delimiter)),
      decimal_mark(parse_decimal_mark(arguments.decimal)), header(arguments.header),
      mappings(parse_mappings(arguments.columns)), ambient(arguments.ambient), units(settings.units),
      is_water(settings.fluid.is_water) {}

Wanted::Wanted(const Arguments& arguments, const Settings& settings) : Wanted(arguments.file, settings) {
    for (const Column& column : parse_columns(arguments.props, settings)) {
        if (column.is(column.property)) results.push_back(column.property);
    }
    T_suffices = settings.ideal_gas && arguments.inputs.empty();
    if (arguments.inputs.empty()) return;
    if (arguments.inputs.size() > 1)
        throw Error("batch takes one file and at most one constant, such as x=1");
    const Assignment assignment = parse_assignment(arguments.inputs[0], "x=1");
    const Property property = parse_input(assignment.name);
    constant = {property, parse_quantity(assignment.value, units::kind_of(property), units)};
    if (mappings.size() > 1) throw Error("a state takes two inputs, and more are given");
    if (!mappings.empty() && mappings[0].property == property)
        throw Error("{} is given as a column and as a constant", name(property));
}

}  // namespace mollier::front
