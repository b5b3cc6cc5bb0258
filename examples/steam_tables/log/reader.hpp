#pragma once

#include "log/layout.hpp"

namespace mollier::front {

/// The rows of a delimited file, and the quantities in them.
class LogReader {
public:
    /// Finds the header. Throws if there is none.
    LogReader(std::istream& bytes, const Wanted& wanted);

    /// Any row, also a title, the header or a blank one. False at the end of the file. Throws at a header
    /// among the data after which the rows would be misread.
    bool next(Record& row);
    bool is_data(const Record& row) const { return row.line >= layout.data_line && row.filled > 0; }

    /// The value of an input. If there is none it is NaN, and an empty `fault` gets the reason. Throws if the
    /// cell shows that the whole file could be misread.
    Quantity read(const Record& row, const InputColumn& input, std::string& fault);
    /// From where the gauge pressures of a row count, in Pa. It fails like `read`.
    double ambient(const Record& row, std::string& fault);

    /// The mark for numbers that are written beside those of the file.
    char decimal_mark() const { return mark_ != '\0' ? mark_ : layout.delimiter[0] == ';' ? ',' : '.'; }

    /// Throws, and shows the first rows.
    [[noreturn]] void stop(std::string_view cause) const;

    LogFile file;
    const Layout layout;

private:
    void detect_mark();
    void check_header_block(const Record& row);
    void check_second_header(const Record& raw);
    Quantity read_cell(const Record& row, const InputColumn& input, std::string& fault);
    double read_number(std::string_view cell, Property property, std::size_t line);

    const Wanted& wanted_;
    Splitter rows_ = file.head(layout.delimiter);
    std::vector<InputColumn> columns_ = layout.inputs;  ///< and then the barometer
    char mark_ = wanted_.decimal_mark;                  ///< 0 until a cell settles it
    bool mixed_ = false;                                ///< it is not sure, so each cell must tell its own
    bool block_has_numbers_ = false;
    std::size_t block_end_ = 0;
    std::string changed_;     ///< by a second header, which is harmless until numbers follow it
    std::string last_words_;  ///< under the inputs, in the last row without numbers: an error tends to repeat
};

}  // namespace mollier::front
