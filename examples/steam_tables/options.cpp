#include "options.hpp"

#include "common/column.hpp"
#include "common/ice.hpp"
#include "common/process.hpp"
#include "common/reference.hpp"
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
    if (arguments.homogeneous) options |= homogeneous;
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

std::vector<InputValue> parse_values(const std::vector<std::string>& inputs, const UnitContext& units) {
    std::vector<InputValue> values;
    values.reserve(inputs.size());
    for (const std::string& input : inputs)
        values.push_back(parse_input_value(input, units));
    return values;
}

Process parse_process(const Arguments& arguments, const Settings& settings) {
    Process process;
    if (!arguments.outlet.empty()) {
        process.kind = Process::Kind::measured;
        if (!arguments.file.path.empty()) return process;  // each row has its own
        const std::vector<InputValue> given = parse_values(arguments.outlet, settings.units);
        if (given.size() != 2) throw Error("--outlet takes two inputs, as in --outlet p=40bar,T=338C");
        process.given = {given[0], given[1]};
    } else if (!arguments.efficiency.empty()) {
        const std::string pressure = arguments.expand + arguments.compress;
        if (pressure.empty()) throw Error("--efficiency goes with --expand or --compress");
        process.kind = arguments.expand.empty() ? Process::Kind::compression : Process::Kind::expansion;
        const std::string_view value = pressure;
        process.given[0].value = parse_quantity(value.substr(lower(value).starts_with("p=") ? 2 : 0),
                                                Kind::pressure, settings.units);
        process.efficiency = parse_efficiency(arguments.efficiency);
    }
    return process;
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
    Settings settings(with_reference(parse_fluid(arguments.fluid), arguments.reference));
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
    settings.process = parse_process(arguments, settings);
    settings.set_dead_state(parse_values(arguments.dead_state, settings.units));
    settings.check();
    return settings;
}

std::vector<Column> asked_columns(const Arguments& arguments, const Settings& settings) {
    std::vector<Column> columns = parse_columns(arguments.props, settings);
    if (columns.empty() || settings.process.kind == Process::Kind::none ||
        std::ranges::count(columns, Column::Part::outlet, &Column::part) > 0)
        return columns;
    throw Error("no result is of the outlet; ask for {}_out, efficiency or the like", columns.front().name);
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

Wanted::Wanted(const Arguments& arguments, const Settings& settings)
    : file(arguments.file), units(settings.units), delimiter(parse_delimiter(file.delimiter)),
      decimal_mark(parse_decimal_mark(file.decimal)), is_water(is_aqueous(settings.fluid)) {
    mappings = parse_mappings(file.columns);
    ambient = file.ambient;
    if (std::vector<std::string> columns = arguments.outlet; !columns.empty()) {
        const auto shared = std::ranges::find_if(columns, [](auto& text) { return !contains(text, '='); });
        outlet.emplace().words = shared == columns.end() ? "" : narrowed(*shared);
        if (shared != columns.end()) columns.erase(shared);
        outlet->mappings = parse_mappings(columns);
        if (outlet->words.empty() ? outlet->mappings.size() != 2 : outlet->mappings.size() > 2)
            throw Error("--outlet takes two columns, as in p=4,T=5, or words that their headings share");
    }
    for (const Column& column : parse_columns(arguments.props, settings)) {
        if (column.is(column.property)) results.push_back(column.property);
    }
    T_suffices = settings.ideal_gas && arguments.inputs.empty();
    if (arguments.inputs.empty()) return;
    if (arguments.inputs.size() > 1)
        throw Error("batch takes one file and at most one constant, such as x=1");
    constant = parse_input_value(arguments.inputs[0], units, "x=1");
    const Property property = constant->property;
    if (mappings.size() > 1) throw Error("a state takes two inputs, and more are given");
    if (!mappings.empty() && mappings[0].property == property)
        throw Error("{} is given as a column and as a constant", name(property));
}

}  // namespace mollier::front
