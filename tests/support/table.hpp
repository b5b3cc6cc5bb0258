#pragma once

// Reads the published tables in tests/data as text, because the printed digits set the tolerance.
//
//     Comparison printed("IF97 Table 5");
//     for (const Row& row : read_table("if97/region1.csv"))
//         printed.check(row, "h", region1::properties(row.si("p"), row.si("T")).h());
//     CHECK(printed.count() == 3);

#include <cstddef>
#include <iosfwd>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace mollier::test {

/// Ends the test case with std::runtime_error, or the program if it is built without exceptions.
[[noreturn]] void give_up(const std::string& reason);

/// A number as it was printed, with its unit.
class Printed {
public:
    /// Throws std::runtime_error for text that is no number and for an unknown unit.
    Printed(std::string_view text, std::string_view unit);

    /// In base SI. Celsius becomes kelvin, and per cent a fraction.
    double si() const { return si_; }
    /// One unit in the last printed digit, in base SI.
    double last_digit() const { return last_digit_; }
    /// Distance of a value in base SI from this number, in units of the last digit.
    double deviation(double value) const;

private:
    double si_;
    double last_digit_;
};

/// A heading such as `p [MPa]` or `p_bar`, whose name is `p`.
struct Column {
    std::string heading, name, unit;
};

/// One line of a table. A column is given by its name or its whole heading; an unknown one throws.
class Row {
public:
    Row(std::shared_ptr<const std::vector<Column>> columns, std::vector<std::string> cells,
        std::string place);

    const std::vector<Column>& columns() const { return *columns_; }
    /// Whether the table has this column and the cell is not empty.
    bool has(std::string_view column) const;
    const std::string& text(std::string_view column) const;
    Printed printed(std::string_view column) const;
    double si(std::string_view column) const { return printed(column).si(); }
    /// In the unit of the table.
    double number(std::string_view column) const { return Printed(text(column), "-").si(); }

    /// File, line and every cell, for INFO(row).
    friend std::ostream& operator<<(std::ostream& out, const Row& row);

private:
    std::size_t find(std::string_view column) const;
    std::size_t index(std::string_view column) const;

    std::shared_ptr<const std::vector<Column>> columns_;
    std::vector<std::string> cells_;
    std::string place_;
};

/// The rows of a file given relative to tests/data. Throws if it is missing, ragged or has no rows.
std::vector<Row> read_table(std::string_view file);

/// Compares computed values with printed ones. At its end it prints their number and the worst deviation,
/// the figures of docs/verification.md.
class Comparison {
public:
    /// The tolerance is in units of the last printed digit.
    explicit Comparison(std::string title, double tolerance = 0.5);
    Comparison(const Comparison&) = delete;
    Comparison& operator=(const Comparison&) = delete;
    ~Comparison();

    /// One assertion on a value in base SI; a failure prints the row. An empty cell is not counted.
    void check(const Row& row, std::string_view column, double value);
    /// The same with a tolerance for this cell alone.
    void check(const Row& row, std::string_view column, double value, double tolerance);
    /// The same for a number whose unit is not in its heading.
    void check(const Row& row, std::string_view label, const Printed& expected, double value,
               double tolerance);

    std::size_t count() const { return count_; }

private:
    std::string title_;
    double tolerance_;
    std::size_t count_ = 0;
    double worst_ = 0;
};

}  // namespace mollier::test
