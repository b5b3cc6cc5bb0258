#include "log/copy.hpp"

#include "common/csv.hpp"

namespace mollier::front {

Copy::Copy(const LogReader& log, Fidelity fidelity, const std::vector<std::string>& new_headings)
    : text(log.file.byte_order_mark), layout_(log.layout), encoding_(log.file.encoding), fidelity_(fidelity) {
    if (Record first; log.file.head(layout_.delimiter).next(first) && !first.line_end.empty())
        line_end_ = first.line_end;
    const auto cells = [&](const std::vector<std::string>& headings) {
        std::string row;
        for (const std::string& heading : headings)
            append_cell(row += layout_.delimiter, encoding_.write(heading), layout_.delimiter[0]);
        return row;
    };
    new_headings_ = cells(new_headings);
    if (layout_.header_line > 0 && layout_.units_line == 0) return;
    if (fidelity == Fidelity::plain_table) {
        std::vector<std::string> headings = layout_.headings;
        headings.resize(layout_.width);
        text += cells(headings).substr(layout_.delimiter.size()) + new_headings_ + line_end_;
    } else if (layout_.header_line == 0) {
        left_out_.push_back("the file has no header; the new columns are " + join(new_headings));
    }
}

/// Cells beyond `width` follow the new ones, lest they pass for results. In the log itself they stay.
std::size_t Copy::add(const Record& row, std::size_t width) {
    const std::size_t length = row.size() <= width || displaces(row) ? row.bytes.size() : row.ends[width - 1];
    const auto append_old = [&](std::string_view old) {
        if (fidelity_ != Fidelity::exact) return append_harmless(text, old, layout_.delimiter[0]);
        text += old;
    };
    append_old(row.bytes.substr(0, length));
    for (std::size_t i = row.size(); i < width; ++i)
        append_cell(text += layout_.delimiter, "", layout_.delimiter[0]);
    const std::size_t place = text.size();
    if (length < row.bytes.size()) append_old(row.bytes.substr(length));
    text += row.line_end.empty() && fidelity_ != Fidelity::exact ? line_end_ : row.line_end;
    return place;
}

void Copy::add_other(const Record& row) {
    const bool header = row.line == layout_.header_line;
    if (fidelity_ != Fidelity::plain_table || (header && layout_.units_line == 0)) {
        const std::size_t place = add(row, std::max(row.size(), header ? layout_.width : 0));
        if (header) text.insert(place, new_headings_);
    } else if (row.filled == 0) {
        ++blank_rows_;
    } else if (!header && row.line != layout_.units_line) {
        left_out_.push_back(fmt::format("line {} is left out, as --keep-layout is not given: {}", row.line,
                                        in_quotes(encoding_.read(std::string(row.bytes)))));
    }
}

std::vector<std::string> Copy::remarks() const {
    std::vector<std::string> lines = left_out_;
    if (blank_rows_ > 0) lines.push_back(fmt::format("empty rows left out: {}", blank_rows_));
    return lines;
}

}  // namespace mollier::front
