// Any bytes, as a log and as a file of states, give a result or an Error. A result has a row for each row
// read.

#include "diagram/cycle.hpp"
#include "error.hpp"
#include "log/annotator.hpp"

#include <cstdlib>
#include <sstream>

namespace {

using namespace mollier::cli;

void annotate(const std::string& bytes, const Arguments& arguments) {
    std::istringstream stream(bytes);
    Annotator log(stream, arguments);
    std::string text = log.header();
    const char delimiter = text[text.rfind("status") - 1];
    while (log.append_rows(text)) {
    }

    Splitter splitter(delimiter);
    std::string_view unread = text;
    std::uint64_t rows = 0;
    for (Record row; splitter.next(unread, true, row); ++rows) {
        for (std::size_t i = 0; i < row.size(); ++i) {
            if (row[i].starts_with('=') || row[i].starts_with('@')) std::abort();
        }
    }
    if (rows != log.tally().rows + 1) std::abort();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string bytes(data, data + size);
    Arguments arguments;
    if (size % 4 == 1) arguments.file.columns = {"p=2[bar]", "T=3[C]"};
    if (size % 4 == 2) arguments.inputs = {"x=1"};
    try {
        if (size % 4 != 3) annotate(bytes, arguments);
        std::istringstream stream(bytes);
        if (size % 4 == 3) read_cycle(stream, arguments.file, Settings(arguments));
    } catch (const Error&) {
        return 0;
    }
    return 0;
}
