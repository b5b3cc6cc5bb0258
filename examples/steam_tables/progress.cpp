#include "progress.hpp"

#include "common/format.hpp"

#include <algorithm>
#include <cstdio>

#include <unistd.h>

namespace mollier::front {

Progress::Progress(bool result_on_terminal) : enabled_(!result_on_terminal && ::isatty(STDERR_FILENO) != 0) {}

void Progress::show(std::uint64_t rows, double fraction) {
    const auto now = std::chrono::steady_clock::now();
    if (!enabled_ || (visible_ && now - last_ < std::chrono::milliseconds(200))) return;
    last_ = now;
    visible_ = true;
    const std::string share = fraction >= 0 ? fmt::format(", {:.0f} %", 100 * std::min(fraction, 1.0)) : "";
    std::fputs(fmt::format("\r{} rows{}", rows, share).c_str(), stderr);
}

void Progress::clear() {
    if (visible_) std::fputs("\r\033[K", stderr);
    visible_ = false;
}

void tell(std::string_view text) {
    std::fputs(fmt::format("mollier: {}\n", text).c_str(), stderr);
}

}  // namespace mollier::front
