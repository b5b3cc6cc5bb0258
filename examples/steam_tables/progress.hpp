#pragma once

#include <chrono>
#include <cstdint>
#include <string_view>

namespace mollier::front {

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

/// Writes a line to the standard error.
void tell(std::string_view text);

}  // namespace mollier::front
