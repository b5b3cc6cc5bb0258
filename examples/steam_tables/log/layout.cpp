#include "log/layout.hpp"

#include "common/decimal.hpp"
#include "common/error.hpp"
#include "common/text.hpp"
#include "log/heading.hpp"

#include <algorithm>
#include <span>

namespace mollier::cli {
namespace {

constexpr std::size_t most_title_rows = 200;
constexpr std::size_t most_columns = 16384;  // as in a spreadsheet

/// Excel's first line `sep=;`.
char declared_delimiter(std::string_view head) {
    if (head.starts_with('"')) head.remove_prefix(1);
    return head.size() > 4 && lower(head.substr(0, 4)) == "sep=" ? head[4] : '\0';
}

std::string delimiters_to_try(std::string_view typed, char declared) {
    if (lower(typed) == "tab" || typed == "\\t") return "\t";
    if (typed.size() > 1 || typed.find_first_of("\" \r\n") != std::string_view::npos) {
        throw Error("--delimiter takes tab or one character other than a space or quote, not {}",
                    excerpt(typed));
    }
    if (!typed.empty()) return std::string(typed);
    const std::string usual = ",;\t|";
    return usual.find(declared) == std::string::npos ? usual : std::string(1, declared);
}

std::vector<std::string> cells(const Record& row) {
    std::vector<std::string> all;
    all.reserve(row.size());
    for (std::size_t i = 0; i < row.size(); ++i)
        all.emplace_back(row[i]);
    return all;
}

/// Historians put the units in a row of their own below the names. Returns whether `below` is such a row.
bool merge_units(std::vector<std::string>& headings, const Record& below) {
    bool has_unit = false;
    for (std::size_t i = 0; i < below.size(); ++i) {
        if (is_number(below[i]) || (i >= headings.size() && !below[i].empty())) return false;
        if (below[i].empty() || headings[i].empty() || !split_unit(headings[i]).unit.empty()) continue;
        for (const Kind kind :
             {Kind::pressure, Kind::temperature, Kind::specific_energy, Kind::specific_entropy}) {
            has_unit = has_unit || find_unit(below[i], kind, 1);
        }
    }
    for (std::size_t i = 0; has_unit && i < headings.size(); ++i) {
        const Labelled bracketed = split_unit(below[i]);
        headings[i] = heading_text(headings[i], bracketed.name.empty() ? bracketed.unit : below[i]);
    }
    return has_unit;
}

bool holds_data(const Record& row, const std::vector<InputColumn>& inputs) {
    return std::any_of(inputs.begin(), inputs.end(),
                       [&](const InputColumn& c) { return is_number(row[c.index]); });
}

bool names_methods(const Record& row, const std::vector<InputColumn>& inputs) {
    constexpr std::string_view methods[] = {
        "avg", "average", "mean", "med",           "median",   "smp",          "sample", "min",  "minimum",
        "max", "maximum", "inst", "instantaneous", "snapshot", "interpolated", "raw",    "value"};
    for (std::size_t i = 0; i < row.size(); ++i) {
        if (!row[i].empty() && is_digit(row[i][0])) return false;
    }
    return std::all_of(inputs.begin(), inputs.end(),
                       [&](const InputColumn& input) { return contains(methods, lower(row[input.index])); });
}

/// Whether the rows, as a rule, fill just as many of `all` as a state needs. If `fixed` is a choice that
/// would do for the whole file, they must all do so, and some must fill other columns than those.
bool rows_choose(std::span<const Record> rows, const HeaderMatch& all, const HeaderMatch& fixed,
                 std::size_t count) {
    std::size_t fitting = 0;
    std::size_t overfull = 0;
    bool others = false;
    for (const Record& row : rows) {
        const auto filled = [&](const InputColumn& input) { return is_filled(row[input.index]); };
        const auto given =
            static_cast<std::size_t>(std::count_if(all.columns.begin(), all.columns.end(), filled));
        if (!holds_data(row, all.columns) || given < count) continue;
        ++(given == count ? fitting : overfull);
        others = others || !std::all_of(fixed.columns.begin(), fixed.columns.end(), filled);
    }
    return fixed.fault.empty() ? others && overfull == 0 : fitting > overfull;
}

/// A date, a time or a count, as a log has in its first column.
bool is_stamp(std::string_view cell) {
    return !cell.empty() && is_digit(cell[0]) &&
           cell.find_first_not_of("0123456789:-/.,+ TZAPM") == std::string_view::npos;
}

/// Tries each row with each delimiter. Of the rows that would do, the widest is the header.
class Search {
public:
    Search(const RecordReader& file, const Wanted& wanted, const UnitContext& context)
        : file_(file), wanted_(wanted), context_(context),
          declared_(declared_delimiter(file.head()) != '\0') {}

    void try_delimiter(char delimiter) {
        const std::vector<Record> rows = first_rows(delimiter);
        for (std::size_t i = 0; i < rows.size(); ++i) {
            if (width_ > 0 && layout_.delimiter == delimiter && holds_data(rows[i], layout_.inputs)) break;
            if (rows[i].size() > most_columns) {
                note_fault(formatted("line {} has more than {} columns", rows[i].line(), most_columns), 1);
                break;
            }
            if (rows[i].filled_size() > width_) try_row(rows, i, delimiter);
        }
    }

    Layout result() const {
        if (width_ == 0) throw Error("{}", fault_);
        for (const InputColumn& input : layout_.inputs) {
            if (input.guessed && !input.doubt.empty()) throw Error("{}", input.doubt);
        }
        return layout_;
    }

private:
    std::vector<Record> first_rows(char delimiter) {
        std::vector<Record> rows;
        Splitter splitter(delimiter);
        std::string_view text = file_.head();
        try {
            for (Record row;
                 rows.size() <= most_title_rows && splitter.next(text, file_.head_is_whole_file(), row);) {
                if (!declared_ || row.line() > 1) rows.push_back(row);
            }
        } catch (const Error& error) {
            note_fault(error.what(), 1);
        }
        return rows;
    }

    /// False if the headings do without the row, which is then a bad first row and not their units.
    bool may_give_units(const Record& below, const std::vector<std::string>& headings) const {
        const HeaderMatch alone = match_header(headings, wanted_, context_);
        return !alone.fault.empty() ||
               std::any_of(alone.columns.begin(), alone.columns.end(), [&](const InputColumn& c) {
                   return !unit_in_heading(headings[c.index], c.property, context_.molar_mass) &&
                          unit_in_cell(below[c.index], c.property, context_.molar_mass);
               });
    }

    /// Whether all inputs were given by number, and the row is data although it fits as the header.
    bool is_no_header(const Record& row, const std::vector<InputColumn>& inputs) const {
        if (wanted_.mappings.size() < inputs.size()) return false;
        bool data = is_stamp(row[0]);
        for (std::size_t i = 0; i < inputs.size(); ++i) {
            const InputColumn& input = inputs[i];
            if (split_unit(wanted_.mappings[i].place).name != std::to_string(input.index + 1)) return false;
            const auto [digits, symbol] = split_number(row[input.index]);
            data =
                data || is_number(row[input.index]) ||
                (is_number(digits) && find_unit(symbol, units::kind_of(input.property), context_.molar_mass));
        }
        return data;
    }

    void try_row(const std::vector<Record>& rows, std::size_t i, char delimiter) {
        std::vector<std::string> headings = cells(rows[i]);
        const bool two_rows = i + 1 < rows.size() && may_give_units(rows[i + 1], headings) &&
                              merge_units(headings, rows[i + 1]);
        HeaderMatch match = match_header(headings, wanted_, context_);
        if (match.surplus && !wanted_.or_more) {
            Wanted more = wanted_;
            more.or_more = true;
            const HeaderMatch all = match_header(headings, more, context_);
            if (all.fault.empty() && rows_choose(std::span(rows).subspan(i + 1), all, match, wanted_.count))
                match = all;
        }
        if (!match.fault.empty()) {
            const std::string row = excerpt(join(cells(rows[i]), {&delimiter, 1}), 400);
            note_fault(formatted("line {} ({}): {}", rows[i].line(), row, match.fault), 2 * match.recognised);
            return;
        }
        const auto below = rows.begin() + static_cast<std::ptrdiff_t>(i);
        const bool no_header = is_no_header(rows[i], match.columns);
        const auto heads_inputs = [&](const Record& row) {
            return std::none_of(match.columns.begin(), match.columns.end(),
                                [&](const InputColumn& c) { return row[c.index].empty(); });
        };
        // There is a header after all, and its fault stands.
        if (no_header && width_ == 0 && std::any_of(rows.begin(), below, heads_inputs)) return;
        width_ = rows[i].filled_size();
        // Cells beyond the last heading are columns only if some row fills them.
        if (std::none_of(below, rows.end(), [&](const Record& row) { return row.filled_size() > width_; })) {
            headings.resize(width_);
        }
        if (no_header) {
            for (std::size_t k = 0; k < headings.size(); ++k)
                headings[k] = formatted("column {}", k + 1);
            for (InputColumn& column : match.columns)
                column.doubt.clear();
        }
        for (const InputColumn& column : match.columns)
            headings.resize(std::max(headings.size(), column.index + 1));
        if (match.ambient) headings.resize(std::max(headings.size(), match.ambient->index + 1));
        std::erase_if(match.passed_over,
                      [&](const auto& other) { return no_header || other.first >= headings.size(); });
        // Some programs end each row with a delimiter, but not the header.
        std::size_t shortest = most_columns;
        for (const Record& row : rows) {
            if (holds_data(row, match.columns)) shortest = std::min(shortest, row.size());
        }
        layout_.delimiter = delimiter;
        // Without a header, nothing tells a title from a short row.
        layout_.title_rows = (declared_ ? 1 : 0) + (no_header ? 0 : i);
        layout_.header_rows = no_header ? 0 : two_rows ? 2 : 1;
        const std::size_t next = i + layout_.header_rows;
        layout_.method_rows =
            !no_header && next < rows.size() && names_methods(rows[next], match.columns) ? 1 : 0;
        layout_.headings = std::move(headings);
        layout_.ambient = std::move(match.ambient);
        layout_.passed_over = std::move(match.passed_over);
        layout_.inputs = std::move(match.columns);
        layout_.row_size = std::max(rows[i].size(), shortest);
    }

    void note_fault(std::string fault, std::size_t weight) {
        if (weight + 1 <= fault_weight_) return;
        fault_ = std::move(fault);
        fault_weight_ = weight + 1;
    }

    const RecordReader& file_;
    const Wanted& wanted_;
    const UnitContext& context_;
    bool declared_;
    Layout layout_;
    std::size_t width_ = 0;
    std::string fault_ = "the file is empty";
    std::size_t fault_weight_ = 0;
};

}  // namespace

bool is_filled(std::string_view cell) {
    if (cell.empty() || is_digit(cell[0])) return !cell.empty();
    constexpr std::string_view signs[] = {"-", "–", "—", "na", "n/a", "#n/a", "nan", "null"};
    return !contains(signs, lower(cell));
}

Layout find_layout(const RecordReader& file, std::string_view delimiter, const Wanted& wanted,
                   const UnitContext& context) {
    Search search(file, wanted, context);
    for (const char candidate : delimiters_to_try(delimiter, declared_delimiter(file.head()))) {
        search.try_delimiter(candidate);
    }
    return search.result();
}

}  // namespace mollier::cli
