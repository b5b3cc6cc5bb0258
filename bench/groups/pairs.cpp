// Each input pair of IF97 in each region.

#include "harness/calls.hpp"

#include <mollier/if97.hpp>

#include <utility>

namespace mollier::bench {
namespace {

/// A property that the pair leaves to be found.
constexpr Property unknown(Inputs inputs) {
    if (inputs == Inputs::pT) return Property::h;
    if (inputs == Inputs::px || inputs == Inputs::Tx) return Property::v;
    return first_input(inputs) == Property::T ? Property::p : Property::T;
}

/// With `clamp`, ambiguous inputs take their time as without it, and still give a number.
template <Inputs inputs, std::uint32_t options = mollier::detail::has_one_root(inputs) ? 0 : clamp.bits()>
void add_row(Suite& suite, Table& table) {
    for (int number = 1; number <= 5; ++number) {
        Contest& contest = suite.add(task<IF97, inputs, unknown(inputs), options>(region(number)));
        if (number == 1) table.row(contest.name().substr(0, contest.name().find(", ")));
        const bool applies = number == 4 ? inputs != Inputs::pT : second_input(inputs) != Property::x;
        table.cell("Region " + std::to_string(number), applies ? contest.time_reference() : Figure{});
    }
}

}  // namespace

void describe(Suite& suite) {
    Table& table = suite.table("IF97 input pairs, ns per call");
    [&]<std::size_t... i>(std::index_sequence<i...>) {
        (add_row<static_cast<Inputs>(i)>(suite, table), ...);
    }
    (std::make_index_sequence<input_count>());
    add_row<Inputs::pT, exact.bits()>(suite, table);
    add_row<Inputs::ph, exact.bits()>(suite, table);
    add_row<Inputs::ps, exact.bits()>(suite, table);
    add_row<Inputs::hs, exact.bits()>(suite, table);
}

}  // namespace mollier::bench
