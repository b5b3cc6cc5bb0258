#pragma once

#include "log/header.hpp"
#include "log/records.hpp"

namespace mollier::cli {

/// Where the table is in a file, and how it is cut.
struct Layout {
    char delimiter = ',';
    std::size_t title_rows = 0;
    std::size_t last_header_line = 0;  ///< the data follow it
    std::vector<std::string> headings;
    std::vector<InputColumn> inputs;
    std::size_t row_size = 0;  ///< the cells of a regular row, with the empty ones at its end
};

/// Examines the start of a file. `delimiter` is as typed, or empty. Throws if no row is a usable header.
Layout find_layout(const RecordReader& file, std::string_view delimiter, const Wanted& wanted,
                   const UnitContext& context);

}  // namespace mollier::cli
