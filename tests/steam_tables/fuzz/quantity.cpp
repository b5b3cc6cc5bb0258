// Any text, as a quantity, a series or a list of results, gives finite numbers or an Error.

#include "common/column.hpp"
#include "common/error.hpp"
#include "options.hpp"

#include <cmath>
#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace mollier::front;
    if (size < 2) return 0;
    const Kind kind =
        mollier::units::kind_of(mollier::all_properties[data[0] % mollier::all_properties.size()]);
    const std::string text(data + 2, data + size);
    Arguments arguments;
    if ((data[1] & 4) != 0) arguments.units = "us";
    const Settings settings = settings_of(arguments);
    try {
        if (data[1] % 4 == 0) {
            if (!std::isfinite(parse_quantity(text, kind, settings.units).si())) std::abort();
        } else if (data[1] % 4 == 1) {
            parse_columns({text}, settings);
        } else {
            const Series series(text, kind, settings.units);
            if (!std::isfinite(series[0].number) || !std::isfinite(series[series.size() - 1].number))
                std::abort();
        }
    } catch (const Error&) {
        return 0;
    }
    return 0;
}
