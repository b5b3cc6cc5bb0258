#pragma once

#include "log/header.hpp"

namespace mollier::front {

/// Where the table is in a file, and how it is cut. `fault` says why there is none with this delimiter.
struct Layout : HeaderMatch {
    std::string delimiter;
    std::vector<Record> first_rows;  ///< up to 200, none of them blank
    std::size_t header_line = 0;     ///< 0 in a file without a header
    std::size_t units_line = 0;      ///< 0 unless the units have a row of their own
    std::size_t data_line = 1;       ///< the first below the header
    std::vector<std::string> headings;
    std::size_t shortest = 0;  ///< the fewest cells, also empty ones, in a row of data that has a line end
    std::size_t width = 0;     ///< the most in a regular row, after which the results stand
    bool timed = false;        ///< the first column holds times or dates

    /// Why the cells of a row cannot be trusted to be under their headings; usually empty.
    std::string shape_fault(const Record& row) const;
    /// Whether its label, such as `Total`, or `Alarm` among times, shows that the row was not measured.
    bool is_summary(const Record& row) const;
};

/// Whether a cell holds a time of day or a date: `10:00`, `Mon 2024-01-01`.
bool has_time(std::string_view cell);

/// Whether a cell holds anything but a sign for "no value".
bool is_filled(std::string_view cell);

/// Looks for the header, with one delimiter.
Layout find_header(Splitter head, const Wanted& wanted);

/// Takes the delimiter that puts numbers under the inputs. Throws if none does, or two do and they differ.
Layout find_layout(const LogFile& file, const Wanted& wanted);

/// Lines for a message that show the header and the rows after it, as they were split.
std::string first_rows_text(const Layout& layout, const Encoding& encoding);

}  // namespace mollier::front
