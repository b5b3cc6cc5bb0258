#pragma once

#include "common/column.hpp"

#include <nlohmann/json.hpp>

#include <span>

namespace mollier::front {

/// An object with a member for each column. `values` are in base SI.
inline nlohmann::ordered_json json_row(const std::vector<Column>& columns, std::span<const double> values,
                                       int digits) {
    nlohmann::ordered_json row;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        std::string cell;
        columns[i].append(cell, values[i], digits);
        nlohmann::ordered_json& member = row[columns[i].key()];
        // By way of its text, a number is rounded, and a whole one has no decimals.
        if (cell.empty()) continue;
        member = columns[i].source == Column::Source::phase ? nlohmann::ordered_json(cell)
                                                            : nlohmann::ordered_json::parse(cell);
    }
    return row;
}

}  // namespace mollier::front
