#include "tally.hpp"

#include "common/format.hpp"
#include "common/text.hpp"

namespace mollier::front {
namespace {

std::string rows_text(std::uint64_t count) {
    return fmt::format("{} row{}", count, count == 1 ? "" : "s");
}

}  // namespace

std::string Tally::first_of(Outcome outcome) const {
    const Count& kind = of(outcome);
    return fmt::format("the first is {} {}{}{}", place_, kind.first, kind.first_reason.empty() ? "" : ": ",
                       kind.first_reason);
}

std::string Tally::summary() const {
    const std::uint64_t bad = count(Outcome::bad);
    const std::string counts = fmt::format("{}: {} computed, {} bad", rows_text(rows), rows - bad, bad);
    return bad == 0 ? counts : fmt::format("{}; {}", counts, first_of(Outcome::bad));
}

std::vector<std::string> Tally::remarks(const Settings& settings, std::string_view pressure) const {
    std::vector<std::string> lines;
    const std::string margin = number_text(settings.phase_rule.margin, 3);
    if (const std::uint64_t undecided = count(Outcome::undecided)) {
        lines.push_back(
            fmt::format("the phase of {0} is in doubt. Give {1} x=1 for saturated vapour, {1} x=0 "
                        "for saturated liquid, or --phase; --margin 0K trusts T near the saturation line",
                        rows_text(undecided), pressure));
    }
    if (const std::uint64_t moved = count(Outcome::moved)) {
        lines.push_back(fmt::format("{} within {} K of the saturation line taken as saturated {}; {}",
                                    rows_text(moved), margin, name(settings.phase_rule.stated),
                                    first_of(Outcome::moved)));
    }
    if (const std::uint64_t outside = count(Outcome::past_range)) {
        lines.push_back(fmt::format("warning: {} outside the range of validity; {}", rows_text(outside),
                                    first_of(Outcome::past_range)));
    }
    return lines;
}

}  // namespace mollier::front
