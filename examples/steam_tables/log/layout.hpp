#pragma once

#include "log/header.hpp"
#include "log/records.hpp"

namespace mollier::cli {

/// Where the table is in a file, and how it is cut.
struct Layout {
    char delimiter = ',';
    std::size_t title_rows = 0;   ///< with the line `sep=;`, but without blank rows
    std::size_t header_rows = 0;  ///< 2 with a row of units, and 0 in a file without a header
    std::vector<std::string> headings;
    std::vector<InputColumn> inputs;
    std::size_t row_size = 0;  ///< the cells of a regular row, with the empty ones at its end
};

/// Examines the start of a file. `delimiter` is as typed, or empty. Throws if no row is a usable header.
Layout find_layout(const RecordReader& file, std::string_view delimiter, const Wanted& wanted,
                   const UnitContext& context);

}  // namespace mollier::cli
