#pragma once

#include <chrono>
#include <cstdint>
#include <string>
#include <string_view>

namespace mollier::cli {

/// A line on the standard error that counts rows, if that is a terminal and the result goes elsewhere.
class Progress {
public:
    explicit Progress(bool result_on_terminal);
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    ~Progress() { clear(); }

    /// `fraction` is NaN if the end is not known.
    void show(std::uint64_t rows, double fraction);
    void clear();

private:
    bool enabled_;
    bool visible_ = false;
    std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
};

/// The rows that were written, and the bad ones among them.
struct Tally {
    std::uint64_t rows = 0;
    std::uint64_t bad = 0;
    std::string first_fault;

    std::string summary() const;

    /// 1 if no row was computed, or if `strict` and some row was not; otherwise 0.
    int exit_status(bool strict) const { return bad == rows || (strict && bad > 0) ? 1 : 0; }
};

/// Writes a line to the standard error.
void tell(std::string_view text);

}  // namespace mollier::cli
