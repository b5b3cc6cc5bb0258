#include "commands/commands.hpp"
#include "common/column.hpp"
#include "common/format.hpp"
#include "common/text.hpp"
#include "output_file.hpp"

namespace mollier::cli {

int run_list() {
    const Settings settings{Arguments{}};
    std::string text = "Results, with their units in the set `book`\n";
    for (const Column& column : all_columns(settings)) {
        text += formatted("  {} {} {}\n", flush_left(column.name, 30), flush_left(column.symbol, 12),
                          column.description);
    }
    text += "  Any property takes _liquid or _vapour.\n"
            "  dh/dT_p is a derivative at constant p, and dp/dT_sat one along the saturation line.\n"
            "\nInput pairs, in either order, and with rho in the place of any v\n ";
    for (std::size_t i = 0; i < input_count; ++i) {
        const auto inputs = static_cast<Inputs>(i);
        if (inputs < Inputs::prho)
            text += formatted(" {},{}", name(first_input(inputs)), name(second_input(inputs)));
    }
    text += "\n\nUnits; spaces, brackets and `deg` may be left out";
    Kind kind = Kind::none;
    for (const Unit& unit : units::table) {
        if (unit.kind == Kind::none) continue;
        text += formatted("{}{}", unit.kind == kind ? ", " : "\n  ", unit.symbol);
        kind = unit.kind;
    }
    OutputFile("").write(text + '\n');
    return 0;
}

}  // namespace mollier::cli
