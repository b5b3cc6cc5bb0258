#pragma once

#include "log/layout.hpp"

namespace mollier::front {

/// Reads the start of a file with each delimiter, and takes the one that puts numbers under the inputs.
/// Throws if none finds a header, or if two do and their numbers differ.
Layout find_layout(const RecordReader& file, const Wanted& wanted);

/// Lines for a message that show the header and the rows after it, as they were split.
std::string first_rows_text(const Layout& layout, const Encoding& encoding);

}  // namespace mollier::front
