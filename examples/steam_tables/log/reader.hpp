#pragma once

#include "arguments.hpp"
#include "common/decimal.hpp"
#include "log/layout.hpp"

#include <iosfwd>

namespace mollier::cli {

/// A row above the header, or one of methods below it.
struct Title {
    std::size_t line;
    std::size_t blank_rows;  ///< all those above it
    std::string text;
};

/// The data rows of a delimited file, and the quantities in them.
class LogReader {
public:
    /// Finds the header. Throws if there is none.
    LogReader(std::istream& bytes, const FileArguments& arguments, const Wanted& wanted,
              const UnitContext& context);

    const Layout& layout() const { return layout_; }
    const Decoder& decoder() const { return file_.decoder(); }
    const std::vector<Title>& titles() const { return titles_; }
    const std::vector<Title>& method_rows() const { return method_rows_; }

    /// What casts doubt on the choice of columns, and on the pressures that have been read.
    std::vector<std::string> warnings(bool is_water) const;

    /// The number of blank rows above the header, and of all that have been passed over so far.
    std::size_t blank_rows_above_header() const { return blank_rows_above_header_; }
    std::size_t blank_rows() const { return file_.splitter().blank_rows(); }

    /// The mark for numbers that are written beside those of the file.
    char decimal_mark() const {
        return file_mark_ != '\0' ? file_mark_ : layout_.delimiter == ';' ? ',' : '.';
    }

    /// False at the end of the file. Throws at a header that differs from the first.
    bool next(Record& row);

    /// Why the cells of a row cannot be trusted to be under their headings; usually empty.
    std::string shape_fault(const Record& row) const;

    /// The value of `layout().inputs[input]`. If there is none it is NaN, and an empty `fault` gets the
    /// reason. Throws if the cell shows that the whole file could be misread.
    Quantity read(const Record& row, std::size_t input, std::string& fault);

    /// From where the gauge pressures of a row count, in Pa. It fails like `read`.
    double ambient(const Record& row, std::string& fault);

private:
    struct Notation {
        char mark = '\0';  ///< 0 until a cell settles it
        bool mixed = false;
    };

    Quantity read_cell(const Record& row, std::size_t input, std::string& fault);
    void pass_header();
    void detect_notation();
    void refuse_other_header(const Record& row) const;
    std::optional<double> read_number(std::string_view cell, std::size_t input, std::size_t line);
    std::string cell_fault(std::string_view cell, std::size_t input, std::size_t line) const;

    RecordReader file_;
    Layout layout_;
    std::vector<InputColumn> columns_;  ///< the inputs, and then the barometer
    std::optional<double> ambient_;
    bool ambient_needed_ = false;
    std::vector<Title> titles_, method_rows_;
    std::size_t blank_rows_above_header_ = 0;
    double molar_mass_;
    char file_mark_ = '\0';
    std::vector<Notation> notations_;
};

}  // namespace mollier::cli
