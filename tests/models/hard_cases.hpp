#pragma once

#include "support/table.hpp"
#include "sweeps.hpp"

namespace mollier::test {

inline Property property_named(std::string_view text) {
    if (text == "k") return Property::conductivity;
    if (text == "mu") return Property::viscosity;
    std::size_t k = 0;
    while (k < all_properties.size() && text != name(all_properties[k]))
        ++k;
    REQUIRE(k < all_properties.size());
    return all_properties[k];
}

/// The states of a fluid on which other libraries have failed. Returns their number.
template <Model M>
int check_hard_cases(std::string_view fluid) {
    int count = 0;
    for (const Row& row : read_table("hard-cases.csv")) {
        if (row.text("fluid") != fluid) continue;
        INFO(row);
        ++count;
        std::size_t pair = 0;
        while (pair < input_count && (row.text("input1") != name(first_input(static_cast<Inputs>(pair))) ||
                                      row.text("input2") != name(second_input(static_cast<Inputs>(pair)))))
            ++pair;
        const auto state =
            M::from(static_cast<Inputs>(pair), row.number("value1"), row.number("value2"), exact);
        REQUIRE(pair < input_count);
        if (row.text("expect") == "error") {
            CHECK((!state.ok() && std::isnan(state.h())));
        } else {
            CHECK_THAT(state.get(property_named(row.text("expect"))),
                       WithinRel(row.number("value"), row.number("rel_tol")));
        }
    }
    return count;
}

}  // namespace mollier::test
