#include "log/layout.hpp"

#include "error.hpp"
#include "log/decimal.hpp"
#include "text.hpp"

#include <algorithm>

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
                note_fault(fmt::format("line {} has more than {} columns", rows[i].line(), most_columns), 1);
                break;
            }
            if (rows[i].filled_size() > width_) try_row(rows, i, delimiter);
        }
    }

    Layout result() const {
        if (width_ == 0) throw Error("{}", fault_);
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

    void try_row(const std::vector<Record>& rows, std::size_t i, char delimiter) {
        std::vector<std::string> headings = cells(rows[i]);
        const bool two_rows = i + 1 < rows.size() && merge_units(headings, rows[i + 1]);
        HeaderMatch match = match_header(headings, wanted_, context_);
        if (!match.fault.empty()) {
            const std::string row = excerpt(join(cells(rows[i]), {&delimiter, 1}), 60);
            note_fault(fmt::format("line {} ({}): {}", rows[i].line(), row, match.fault),
                       2 * match.recognised);
            return;
        }
        width_ = rows[i].filled_size();
        // Cells beyond the last heading are columns only if some row fills them.
        const auto below = rows.begin() + static_cast<std::ptrdiff_t>(i);
        if (std::none_of(below, rows.end(), [&](const Record& row) { return row.filled_size() > width_; })) {
            headings.resize(width_);
        }
        std::size_t last_line = rows[two_rows ? i + 1 : i].line();
        if (holds_data(rows[i], match.columns)) {  // the columns were given by number, and there is no header
            for (std::size_t k = 0; k < headings.size(); ++k)
                headings[k] = fmt::format("column {}", k + 1);
            last_line = rows[i].line() - 1;
        }
        for (const InputColumn& column : match.columns)
            headings.resize(std::max(headings.size(), column.index + 1));
        layout_ = {delimiter, i, last_line, std::move(headings), std::move(match.columns)};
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

Layout find_layout(const RecordReader& file, std::string_view delimiter, const Wanted& wanted,
                   const UnitContext& context) {
    Search search(file, wanted, context);
    for (const char candidate : delimiters_to_try(delimiter, declared_delimiter(file.head()))) {
        search.try_delimiter(candidate);
    }
    return search.result();
}

}  // namespace mollier::cli
