// Any bytes, as a log and as a file of states, give a result or an Error. A result has a row for each row
// read, and with the remarks it has every letter and digit of the log.

#include "common/error.hpp"
#include "common/text.hpp"
#include "log/annotator.hpp"
#include "log/cycle_file.hpp"
#include "options.hpp"

#include <array>
#include <cctype>
#include <cstdlib>
#include <sstream>

namespace {

using namespace mollier::cli;

void require_all_text(const std::string& bytes, const std::string& result) {
    std::istringstream stream(bytes);
    std::string text;
    for (Decoder decoder(stream, ""); decoder.append_to(text);) {
    }
    std::array<int, 256> lost{};
    for (const char c : text)
        ++lost[static_cast<unsigned char>(c)];
    for (const char c : result)
        --lost[static_cast<unsigned char>(c)];
    for (std::size_t c = 0; c < lost.size(); ++c) {
        if (lost[c] > 0 && std::isalnum(static_cast<int>(c)) != 0) std::abort();
    }
}

void annotate(const std::string& bytes, const Arguments& arguments) {
    std::istringstream stream(bytes);
    Annotator log(stream, arguments);
    std::string text = log.header();
    while (log.append_rows(text)) {
    }

    Splitter splitter(log.layout().delimiter);
    std::string_view unread = text;
    std::uint64_t rows = 0;
    for (Record row; splitter.next(unread, true, row); ++rows) {
        for (std::size_t i = 0; i < row.size(); ++i) {
            if (row[i].starts_with('=') || row[i].starts_with('@')) std::abort();
        }
    }
    const std::size_t kept = arguments.keep_layout ? log.layout().title_rows + log.layout().method_rows : 0;
    if (rows != log.tally().rows + 1 + kept) std::abort();
    require_all_text(bytes, text + join(log.remarks()));
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string bytes(data, data + size);
    Arguments arguments;
    arguments.keep_layout = size % 8 < 4;
    if (size % 4 == 1) arguments.file.columns = {"p=2[bar]", "T=3[C]"};
    if (size % 4 == 2) arguments.inputs = {"x=1"};
    try {
        if (size % 4 != 3) annotate(bytes, arguments);
        std::istringstream stream(bytes);
        if (size % 4 == 3) read_cycle(stream, arguments.file, settings_of(arguments));
    } catch (const Error&) {
        return 0;
    }
    return 0;
}
