#include "command_line.hpp"
#include "commands/commands.hpp"
#include "progress.hpp"
#include "wording.hpp"

#include <CLI/CLI.hpp>

#include <exception>
#include <iostream>
#include <string>

namespace {

using mollier::front::Arguments;

constexpr const char* examples = R"(Examples:
  mollier state p=160bar T=540C
  mollier state p=5kPa s=6.5kJ/kgK --format json
  mollier table p=1,10,100bar T=0:800:50C --props v,h,s
  mollier table T=0:370:10C --units us
  mollier batch plant.csv --props h,s -o out.csv
  mollier state p=160bar T=540C --expand 40bar --efficiency 87%
  mollier diagram hs --states cycle.csv -o cycle.svg

`mollier COMMAND --help` has the options and more examples.)";

constexpr const char* state_examples = R"(Examples:
  mollier state p=160bar T=540C
  mollier state p=10barg x=1 --props T,h[kcal/kg],dp/dT_sat
  mollier state p=10bar --props T,hf,hg,hfg
  mollier state p=160bar T=540C --props v,h,cp --uncertainty
  mollier state p=1000 T=800 --units us --format json
  mollier state p=1bar T=300C --ideal-gas --molar
  mollier state p=160bar T=540C --expand 40bar --efficiency 87%
  mollier state p=160bar T=540C --outlet p=40bar,T=338C
  mollier state p=10bar x=1 --props critical_flow
  mollier state T=-10C x=100% --fluid r32 --reference ashrae)";

constexpr const char* table_examples = R"(Examples:
  mollier table p=1,10,100bar T=0:800:50C --props v,h,s
  mollier table T=400C p=10:200:10bar --props z,cp,eta --format csv
  mollier table T=0:370:10C x=0,1 --units us
  mollier table p=1,2,5,10bar
  mollier table T=0:1000:100C --ideal-gas)";

constexpr const char* batch_examples = R"(Examples:
  mollier batch plant.csv --props h,s -o out.csv
  mollier batch plant.csv --column 'p=PT-101[barg]' --column 'T=TT-102[C]'
  mollier batch drum.csv x=1 --props T,rho
  mollier batch drum.csv --phase vapour --margin 2K --ambient barometer
  mollier batch turbine_section.csv --outlet 'Cold reheat'
  zcat plant.csv.gz | mollier batch - --decimal comma)";

constexpr const char* diagram_examples = R"(Examples:
  mollier diagram hs --states cycle.csv -o cycle.svg
  mollier diagram hs --view turbine --size wall -o wall.svg
  mollier diagram ph --fluid r32 -o r32.svg
  mollier diagram Ts --lines p=1,10,100bar --lines x --units us -o Ts.svg
  mollier diagram pT --lines w -o speed_of_sound.svg)";

constexpr const char* ice_examples = R"(Examples:
  mollier ice T=-10C
  mollier ice T=-40:0:5C --format csv --fluid d2o)";

/// An option that may be repeated, with one value each time.
CLI::Option* add_list(CLI::App& app, const char* name, std::vector<std::string>& values, const char* help) {
    return app.add_option(name, values, help)->allow_extra_args(false)->type_name("TEXT");
}

void add_common_options(CLI::App& command, Arguments& a) {
    command.add_option("-o,--output", a.output, "File to write; it is replaced only when complete");
    command.add_option("--fluid", a.fluid,
                       "if97 (default), iapws95, d2o, r32, sato1966 or sato1966canonical");
    command.add_option("--reference", a.reference, "The zero of energy and entropy: iir, ashrae or nbp");
    command.add_option("--units", a.units,
                       "book, si, us or base: for results and for numbers without a unit");
    add_list(command, "--unit", a.unit, "The unit of single results: h=kcal/kg,p=psig");
    command.add_option(
        "--ambient", a.ambient,
        "From where gauge pressures count: a pressure, or a column of the file (default 1atm)");
    command.add_flag("--molar", a.molar, "Values per mole");
    command.add_option("--conductivity", a.conductivity,
                       "The equation of 2011 (default) or the book's of 1985");
    command.add_option("--wavelength", a.wavelength, "For the refractive index (default 589.26nm)");
}

void add_root_options(CLI::App& command, Arguments& a) {
    CLI::Option* first = command.add_flag("--first-root", a.first_root,
                                          "Of several states that fit, the one at the lowest p or highest T");
    CLI::Option* other = command.add_flag("--other-root", a.other_root, "The one at the opposite end");
    command.add_flag("--middle-root", a.middle_root, "Of three, the one between")->excludes(first, other);
    first->excludes(other);
}

void add_result_options(CLI::App& command, Arguments& a) {
    add_list(command, "--props", a.props, "Results: h,s[kcal/kgK],dh/dT_p or all; see `mollier list`");
    command.add_flag("--ideal-gas", a.ideal_gas, "The ideal-gas state at p and T");
    command.add_flag("--backward", a.backward, "IF97's backward equations in place of the exact path");
    add_root_options(command, a);
    command.add_option("--metastable", a.metastable, "Stay liquid or vapour beyond saturation");
    command.add_option("--phase", a.phase,
                       "liquid or vapour: p and T just on the other side give that phase, saturated");
    command.add_option("--margin", a.margin,
                       "How near to saturation p and T leave the phase open (default 0.5K)");
    command.add_flag("--homogeneous", a.homogeneous,
                     "Give a wet state cp, cv and transport properties, as one fluid");
    add_list(command, "--dead-state", a.dead_state, "Of the exergy: T=15C,p=1bar (default 25C and 1atm)");
    command.add_flag("--extrapolate", a.extrapolate, "Continue the equations past their range");
    command.add_flag("--clamp", a.clamp, "Out of range, take the nearest valid state");
    command.add_flag("--uncertainty", a.uncertainty,
                     "Add the published uncertainty of each result that has one");
}

void add_process_options(CLI::App& command, Arguments& a, const char* outlet_help) {
    CLI::Option* efficiency =
        command.add_option("--efficiency", a.efficiency, "The isentropic one of --expand or --compress: 87%");
    CLI::Option* expand =
        command.add_option("--expand", a.expand, "To this pressure; results such as T_out are of the outlet")
            ->needs(efficiency);
    command.add_option("--compress", a.compress, "The same for a pump or a compressor")
        ->needs(efficiency)
        ->excludes(expand);
    add_list(command, "--outlet", a.outlet, outlet_help)->excludes(efficiency);
}

void add_file_options(CLI::App& command, Arguments& a) {
    add_list(command, "--column", a.file.columns,
             "Where an input is, by heading or number: 'p=PT-101[barg]', T=3");
    command.add_option("--delimiter", a.file.delimiter, "One character, tab or space (default: detected)");
    command.add_option("--header", a.file.header,
                       "The line of the header, or 0 for none (default: detected)");
    command.add_option("--decimal", a.file.decimal, "point or comma (default: detected)");
    command.add_option("--encoding", a.file.encoding, "Any that ICU knows (default: detected)");
}

void add_digits(CLI::App& command, Arguments& a) {
    command.add_option("--digits", a.digits, "Significant digits")->check(CLI::Range(1, 17));
}

void add_format(CLI::App& command, Arguments& a) {
    add_digits(command, a);
    command.add_option("--format", a.format, "text (default), csv or json");
}

void add_strict(CLI::App& command, Arguments& a) {
    command.add_flag("--strict", a.strict, "Exit with 1 if any row is bad");
}

constexpr const char* outlet_inputs = "A second state, for the efficiency up to it: p=40bar,T=338C";

void describe_state(CLI::App& state, Arguments& a) {
    add_common_options(*state.footer(state_examples), a);
    state.add_option("inputs", a.inputs, "Two of p, T, h, s, v, rho, u and x, each with its unit");
    add_result_options(state, a);
    add_process_options(state, a, outlet_inputs);
    add_format(state, a);
}

void describe_table(CLI::App& table, Arguments& a) {
    add_common_options(*table.footer(table_examples), a);
    table.add_option(
        "inputs", a.inputs,
        "Two inputs, each a list of values and ranges first:last:step; p or T alone for saturation");
    add_result_options(table, a);
    add_process_options(table, a, outlet_inputs);
    add_format(table, a);
    add_strict(table, a);
}

void describe_batch(CLI::App& batch, Arguments& a) {
    add_common_options(*batch.footer(batch_examples), a);
    batch.add_option("file", a.file.path, "The log, or - for the standard input")->required();
    batch.add_option("constant", a.inputs, "An input that is the same in every row, such as x=1");
    batch.add_flag("--keep-layout", a.keep_layout,
                   "Copy title rows and empty rows too, as when a log replaces itself");
    add_result_options(batch, a);
    add_process_options(
        batch, a, "The columns of a second state, for the efficiency: p=4,T=5, or words of their headings");
    add_digits(batch, a);
    add_strict(batch, a);
    add_file_options(batch, a);
}

void describe_diagram(CLI::App& diagram, Arguments& a) {
    add_common_options(*diagram.footer(diagram_examples), a);
    diagram.add_option("kind", a.diagram.kind,
                       "hs, Ts, ph, pT, or a property against T as in cp-T; none for a list");
    diagram.add_option("--view", a.diagram.view, "full (default), turbine (hs) or compressor (ph)");
    diagram.add_option("--uncertainty", a.diagram.uncertainty,
                       "Shade the zones of uncertainty of a property");
    add_list(diagram, "--range", a.diagram.ranges, "The ends of an axis: s=5:9kJ/kgK");
    add_list(diagram, "--lines,--props", a.diagram.lines,
             "Isolines: a property, or its values as in p=1,10,100bar");
    diagram.add_option("--size", a.diagram.size, "report (default), a5 to a0, wall or WIDTHxHEIGHT in mm");
    diagram.add_option_function<std::string>(
        "--title", [&a](const std::string& title) { a.diagram.title = title; }, "The heading of the chart");
    diagram.add_option("--states", a.file.path, "A file of states, drawn as a cycle");
    diagram.add_flag("--open", a.diagram.open, "Do not join the last state to the first");
    add_root_options(diagram, a);
    add_file_options(diagram, a);
}

void describe_ice(CLI::App& ice, Arguments& a) {
    add_common_options(*ice.footer(ice_examples), a);
    ice.add_option("temperatures", a.inputs, "Values and ranges first:last:step, as in T=-40:0:5C")
        ->required();
    add_format(ice, a);
}

struct Command {
    const char *name, *help;
    void (*describe)(CLI::App&, Arguments&);
    int (*run)(const Arguments&);
};

constexpr Command commands[] = {
    {"state", "Every property of one state", describe_state, mollier::front::run_state},
    {"table", "Isobars, isotherms and saturation tables", describe_table, mollier::front::run_table},
    {"batch", "Append properties to the rows of a log", describe_batch, mollier::front::run_batch},
    {"diagram", "An h-s, T-s, log p-h or p-T chart as SVG", describe_diagram, mollier::front::run_diagram},
    {"ice", "Sublimation and melting pressures", describe_ice, mollier::front::run_ice},
    {"list", "The names of the properties, input pairs and units", [](CLI::App&, Arguments&) {},
     [](const Arguments&) { return mollier::front::run_list(); }},
};

int run(int argc, char** argv) {
    Arguments arguments;
    CLI::App app("Steam tables and diagrams", "mollier");
    app.set_version_flag("--version", "mollier " MOLLIER_VERSION);
    // The options of all commands would take longer to set up than a short log to run.
    for (const Command& command : commands) {
        CLI::App& parser = *app.add_subcommand(command.name, command.help);
        parser.preparse_callback([&](std::size_t) { command.describe(parser, arguments); });
    }
    app.footer(examples)->require_subcommand(0, 1);
    try {
        const std::vector<std::string> words = mollier::front::regular_words({argv + 1, argv + argc});
        app.parse(std::vector<std::string>(words.rbegin(), words.rend()));
    } catch (const CLI::Success& request) {
        return app.exit(request);
    } catch (const std::runtime_error& error) {
        mollier::front::tell(std::string(error.what()) + "; see --help");
        return 2;
    }
    regularise(arguments);
    for (const Command& command : commands) {
        if (app.got_subcommand(command.name)) return command.run(arguments);
    }
    std::cerr << app.help();
    return 2;
}

}  // namespace

int main(int argc, char** argv) {
    try {
        return run(argc, argv);
    } catch (const std::exception& error) {
        mollier::front::tell(mollier::front::worded(error));
        return 1;
    }
}
