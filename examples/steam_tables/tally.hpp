#pragma once

#include "common/settings.hpp"

namespace mollier::front {

/// What became of a row. The first two have the status `ok`. The last two are bad and have no values:
/// `undecided` if the phase is in doubt.
enum class Outcome : std::uint8_t { ok, moved, past_range, undecided, bad };

/// The rows that were written, by their outcome.
class Tally {
public:
    /// `place` is what the rows are numbered by: "row" or "line".
    explicit Tally(std::string_view place) : place_(place) {}

    void add(Outcome outcome, std::uint64_t number, const std::string& reason) {
        ++rows;
        note(outcome, number, reason);
        if (outcome == Outcome::undecided) note(Outcome::bad, number, reason);
    }

    std::uint64_t count(Outcome outcome) const { return of(outcome).rows; }
    std::string summary() const;

    /// A line for each kind of row that should be looked at. `pressure` is the argument that finds p.
    std::vector<std::string> remarks(const Settings& settings,
                                     std::string_view pressure = "--column p") const;

    /// 1 if no row was computed, or if `strict` and some row was not; otherwise 0.
    int exit_status(bool strict) const {
        return count(Outcome::bad) == rows || (strict && count(Outcome::bad) > 0) ? 1 : 0;
    }

    std::uint64_t rows = 0;

private:
    struct Count {
        std::uint64_t rows = 0;
        std::uint64_t first = 0;
        std::string first_reason;
    };

    void note(Outcome outcome, std::uint64_t number, const std::string& reason) {
        Count& count = counts_[static_cast<std::size_t>(outcome)];
        if (count.rows++ == 0) count = {1, number, reason};
    }

    const Count& of(Outcome outcome) const { return counts_[static_cast<std::size_t>(outcome)]; }
    std::string first_of(Outcome outcome) const;

    std::string_view place_;
    std::array<Count, static_cast<std::size_t>(Outcome::bad) + 1> counts_;
};

}  // namespace mollier::front
