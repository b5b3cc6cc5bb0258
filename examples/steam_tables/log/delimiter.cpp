/// Chooses among the layouts that the delimiters give.

#include "log/layout.hpp"
#include "log/words.hpp"

#include <map>

namespace mollier::front {
namespace {

/// Commas and spaces are at home inside a cell. These are not.
constexpr std::string_view firm_delimiters = ";\t|";

std::string delimiter_option(const std::string& delimiter) {
    return delimiter == "\t" ? "--delimiter tab" : fmt::format("--delimiter '{}'", delimiter);
}

/// Whether a cell of the row holds a firm delimiter outside quotes.
bool is_split_too_little(const Record& row) {
    const std::string cells = join(row.cells);
    bool quoted = false;
    return std::ranges::any_of(row.bytes, [&](char c) {
        quoted = quoted != (c == '"');
        return !quoted && contains(firm_delimiters, c) && contains(cells, c);
    });
}

/// The first rows with one delimiter.
struct Reading {
    Reading(Layout found, std::size_t count) : layout(std::move(found)) {
        // `p,T` over `10,200` is no single column with a decimal comma.
        const std::string_view only = layout.headings.size() == 1 ? layout.headings[0] : std::string_view();
        if (contains(only, ',') && !has_any(only, ", ")) return;
        const bool firm = layout.headings.size() > 1 && contains(firm_delimiters, layout.delimiter[0]);
        // Unless the header has one too, a firm delimiter in a cell may be part of a note.
        bool suspect = layout.header_line == 0;
        for (const Record& row : layout.first_rows) {
            const auto in_row = std::ranges::count_if(row.cells, is_number);
            const bool coarse = !firm && is_split_too_little(row);
            suspect = suspect || (coarse && (in_row == 0 || row.line == layout.header_line));
            if (suspect && coarse) continue;
            numbers += in_row;
            if (!layout.fault.empty() || row.line < layout.data_line || !layout.shape_fault(row).empty() ||
                layout.numbers_in(row) < std::min(count, layout.inputs.size()))
                continue;
            for (const InputColumn& input : layout.inputs)
                states[row.line].append(row[input.index], 0, row[input.index].find_last_not_of(',') + 1) +=
                    '\n';
        }
    }

    auto rank() const { return std::tuple(states.size(), states.empty() * numbers, layout.recognised); }

    /// Whether it fits nearly as many rows as the best reading, with other values.
    bool rivals(const Reading& best) const {
        const bool headed = best.layout.header_line > 0 && best.layout.headings.size() > 1;
        if (2 * states.size() < best.states.size() || (headed && layout.header_line == 0)) return false;
        return std::ranges::any_of(states, [&](const auto& state) {
            return best.states.contains(state.first) && best.states.at(state.first) != state.second;
        });
    }

    Layout layout;
    std::map<std::size_t, std::string> states;  ///< the inputs, by line
    std::ptrdiff_t numbers = 0;                 ///< in any cell
};

/// A historian may export a row for each tag and time.
bool has_tags_in_rows(const Layout& layout, const Wanted& wanted) {
    const std::string_view tag = wanted.mappings.empty() ? "" : split_unit(wanted.mappings[0].place).name;
    return !tag.empty() && !is_number(tag) && std::ranges::any_of(layout.first_rows, [&](const Record& row) {
        return contains(row.cells, tag) && std::ranges::any_of(row.cells, is_number);
    });
}

}  // namespace

std::string first_rows_text(const Layout& layout, const Encoding& encoding) {
    std::string text;
    int shown = 0;
    for (const Record& row : layout.first_rows) {
        if (row.line < layout.header_line || ++shown > 4) continue;
        text += fmt::format("\n  line {}:", row.line);
        for (std::size_t i = 0; i < std::min<std::size_t>(row.size(), 40); ++i)
            text += fmt::format("  {}={}", i + 1, excerpt(row[i], 60));
    }
    if (text.empty()) return text;
    const bool unsure = encoding.assumed && !std::ranges::all_of(text, is_ascii);
    return fmt::format("\nAs read with {} --encoding '{}'{}:{}", delimiter_option(layout.delimiter),
                       encoding.name, unsure ? " (if letters are wrong, give another)" : "", text);
}

Layout find_layout(const LogFile& file, const Wanted& wanted) {
    std::vector<std::string> delimiters = {",", ";", "\t", "|", "  ", " "};
    if (!wanted.delimiter.empty()) delimiters = {wanted.delimiter};
    std::vector<Reading> readings;
    // A semicolon that the file lacks gives the reading as a single column.
    for (const std::string& delimiter : delimiters) {
        const Splitter head = file.head(delimiter);
        if (readings.size() > 1 && head.unread.find(delimiter) == std::string_view::npos) continue;
        const Reading& last = readings.emplace_back(find_header(head, wanted), wanted.count());
        const std::vector<std::string>& headings = last.layout.headings;
        // Headings that name the inputs over their numbers leave no doubt. Nor do those that runs of spaces
        // set apart, one over each cell: single spaces would cut them up. A number fits either.
        const bool sure = delimiter[0] != ' '
                              ? wanted.mappings.empty() && !last.states.empty()
                              : last.layout.header_line > 0 &&
                                    std::ranges::none_of(last.layout.inputs, &InputColumn::numbered) &&
                                    std::ranges::none_of(headings, starts_with_digit) &&
                                    last.layout.first_rows.back().size() == headings.size();
        if (sure && headings.size() > 1) break;
    }
    const Reading& best = *std::ranges::max_element(readings, {}, &Reading::rank);
    const std::string shown = first_rows_text(best.layout, file.encoding);
    if (best.states.empty() && has_tags_in_rows(best.layout, wanted))
        throw Error("the file has one tag in each row; export it with a column for each tag{}", shown);
    if (!best.layout.fault.empty()) throw Error("{}{}", best.layout.fault, shown);
    for (const Reading& other : readings) {
        if (!other.rivals(best)) continue;
        throw Error("the rows can be split in two ways; give {} or {}{}{}",
                    delimiter_option(best.layout.delimiter), delimiter_option(other.layout.delimiter), shown,
                    first_rows_text(other.layout, file.encoding));
    }
    return best.layout;
}

}  // namespace mollier::front
