// Any bytes, as a log and as a file of states, give a result or an Error. A log that replaces itself keeps
// every byte in its order, and in any other copy no cell is a formula.

#include "common/error.hpp"
#include "log/annotator.hpp"
#include "log/cycle_file.hpp"
#include "options.hpp"

#include <cstdlib>
#include <sstream>

namespace {

using namespace mollier::front;

bool holds_in_order(std::string_view whole, std::string_view part) {
    for (const char c : whole) {
        if (part.starts_with(c)) part.remove_prefix(1);
    }
    return part.empty();
}

void annotate(const std::string& bytes, const Arguments& arguments, Fidelity fidelity) {
    std::istringstream stream(bytes);
    Annotator annotator(stream, arguments, fidelity);
    std::string copy;
    for (bool more = true; more;) {
        std::string piece;
        more = annotator.next(piece);
        copy += piece;
    }
    annotator.remarks();
    if (fidelity == Fidelity::exact) {
        if (!holds_in_order(copy, bytes)) std::abort();
        return;
    }
    const Encoding& encoding = annotator.log().file.encoding;
    if (encoding.wide) copy = encoding.decode(copy).value();
    for (const char* const formula : {",=", ";=", "\t=", "\n=", ",\"=", ",@"}) {
        if (copy.find(formula) != std::string::npos) std::abort();
    }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string bytes(data, data + size);
    Arguments arguments;
    if (size % 4 == 1) arguments.file.columns = {"p=2[bar]", "T=3[C]"};
    if (size % 4 == 2) arguments.inputs = {"x=1"};
    if (size % 8 == 4) arguments.outlet = {"cold"};
    arguments.file.path = "-";
    try {
        if (size % 4 != 3) annotate(bytes, arguments, static_cast<Fidelity>(size % 3));
        std::istringstream stream(bytes);
        if (size % 4 == 3) read_cycle(stream, arguments, settings_of(arguments));
    } catch (const Error&) {
        return 0;
    }
    return 0;
}
