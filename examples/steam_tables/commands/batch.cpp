#include "commands/commands.hpp"
#include "common/error.hpp"
#include "input_file.hpp"
#include "log/annotator.hpp"
#include "output_file.hpp"
#include "progress.hpp"

namespace mollier::front {

int run_batch(const Arguments& arguments) {
    InputFile input(arguments.file.path);
    const bool in_place = input.is_output(arguments.output);
    Arguments effective = arguments;
    effective.format = "csv";
    const Fidelity fidelity = in_place                ? Fidelity::exact
                              : arguments.keep_layout ? Fidelity::layout
                                                      : Fidelity::plain_table;
    OutputFile output(arguments.output);
    if (in_place && !output.is_file()) throw Error("the output would be read again as input; use -o FILE");
    Annotator log(input.stream(), effective, fidelity);

    Progress progress(output.is_terminal());
    std::string text;
    for (bool more = true; more;) {
        more = log.next(text);
        output.write(text);
        progress.show(log.tally().rows, static_cast<double>(log.log().file.bytes_read) / input.size());
    }
    output.commit([&] {
        if (in_place) input.require_unchanged(arguments.output);
    });
    progress.clear();
    for (const std::string& remark : log.remarks())
        tell(remark);
    return log.tally().exit_status(arguments.strict);
}

}  // namespace mollier::front
