#include "commands/commands.hpp"
#include "common/error.hpp"
#include "input_file.hpp"
#include "log/annotator.hpp"
#include "output_file.hpp"
#include "progress.hpp"

namespace mollier::cli {

int run_batch(const Arguments& arguments) {
    InputFile input(arguments.file.path);
    const bool in_place = input.is_output(arguments.output);
    Arguments effective = arguments;
    effective.format = "csv";
    effective.keep_layout = arguments.keep_layout || in_place;
    Annotator log(input.stream(), effective);

    OutputFile output(arguments.output);
    if (in_place && !output.is_file()) throw Error("the output would be read again as input; use -o FILE");
    Progress progress(output.is_terminal());
    // Without a byte-order mark, Excel reads UTF-8 as the local code page.
    std::string text = output.is_file() && log.decoder().was_marked_or_converted() ? "\xEF\xBB\xBF" : "";
    text += log.header();
    while (log.append_rows(text)) {
        output.write(text);
        text.clear();
        progress.show(log.tally().rows, static_cast<double>(log.decoder().bytes_read()) / input.size());
    }
    if (log.tally().rows == 0) throw Error("the file has a header but no rows");
    output.write(text);
    output.commit();
    progress.clear();
    tell(log.interpretation());
    for (const std::string& remark : log.remarks())
        tell(remark);
    tell(log.tally().summary());
    return log.tally().exit_status(arguments.strict);
}

}  // namespace mollier::cli
