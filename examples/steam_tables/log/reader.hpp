#pragma once

#include "log/layout.hpp"

namespace mollier::front {

/// The rows of a delimited file, and the quantities in them.
class LogReader {
public:
    /// Finds the header. Throws if there is none.
    LogReader(std::istream& bytes, const Wanted& wanted);

    const Layout& layout() const { return layout_; }
    const RecordReader& file() const { return file_; }

    /// The mark for numbers that are written beside those of the file.
    char decimal_mark() const { return mark_ != '\0' ? mark_ : layout_.delimiter[0] == ';' ? ',' : '.'; }

    /// Any row, also a title, the header or a blank one. False at the end of the file. Throws at a second
    /// header after which the rows would be misread.
    bool next(Record& row);
    bool is_data(const Record& row) const { return row.line >= layout_.data_line && !row.blank(); }
    bool fills(const Record& row, const InputColumn& c) const {
        return is_filled(file_.encoding().read(row[c.index]));
    }

    /// The value of an input. If there is none it is NaN, and an empty `fault` gets the
    /// reason. Throws if the cell shows that the whole file could be misread.
    Quantity read(const Record& row, const InputColumn& input, std::string& fault);

    /// From where the gauge pressures of a row count, in Pa. It fails like `read`.
    double ambient(const Record& row, std::string& fault);

    /// Throws, and shows the first rows.
    [[noreturn]] void stop(std::string_view cause) const;

private:
    void detect_mark();
    void check_header_block(const Record& row);
    void check_second_header(const Record& row);
    Quantity read_cell(const Record& row, const InputColumn& input, const char* what, std::string& fault);
    std::optional<double> read_number(std::string_view cell, Property property, std::size_t line);

    RecordReader file_;
    Layout layout_;
    std::vector<InputColumn> columns_ = layout_.inputs;  ///< the inputs, and then the barometer
    UnitContext context_;
    char mark_;           ///< 0 until a cell settles it
    bool mixed_ = false;  ///< that mark is not sure, so each cell must tell its own
    bool header_sure_, block_has_numbers_ = false;
    std::size_t block_end_ = 0;
    std::string last_words_;  ///< under the inputs, in the last row without numbers: an error tends to repeat
};

}  // namespace mollier::front
