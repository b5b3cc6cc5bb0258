#pragma once

// Long work runs without the GIL, and stops for Ctrl-C.

#include <nanobind/nanobind.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <future>
#include <thread>
#include <vector>

namespace mollier::python {

/// How long Ctrl-C may wait, but for the piece of work in hand.
inline constexpr std::chrono::milliseconds signal_interval(50);

/// Runs Python's signal handlers, and throws what they raise. The caller has released the GIL.
inline void hear_signals() {
    const nanobind::gil_scoped_acquire locked;
    if (PyErr_CheckSignals() != 0) nanobind::raise_python_error();
}

/// Calls `work(first, count)` on pieces that cover `size` items, from this thread and `threads - 1` others.
template <std::invocable<std::size_t, std::size_t> Work>
void in_pieces(std::size_t size, std::size_t piece, std::size_t threads, const Work& work) {
    using Clock = std::chrono::steady_clock;
    const nanobind::gil_scoped_release unlocked;
    std::atomic<std::size_t> next = 0;
    const auto take_piece = [&] {
        const std::size_t first = next.fetch_add(piece);
        if (first < size) work(first, std::min(piece, size - first));
        return first < size;
    };
    // Each waits for its thread as it is destroyed.
    std::vector<std::future<void>> helpers;
    try {
        for (std::size_t i = 1; i < threads && i * piece < size; ++i) {
            helpers.push_back(std::async(std::launch::async, [&] {
                while (take_piece()) {
                }
            }));
        }
        for (auto heard = Clock::now(); take_piece();) {
            if (Clock::now() - heard < signal_interval) continue;
            hear_signals();
            heard = Clock::now();
        }
    } catch (...) {
        next = size;
        throw;
    }
}

/// For work that has no pieces. After Ctrl-C it runs to its end unheeded, so it must own all that it uses.
template <std::invocable Work>
std::invoke_result_t<Work> in_background(Work work) {
    std::packaged_task<std::invoke_result_t<Work>()> task(std::move(work));
    auto result = task.get_future();
    const nanobind::gil_scoped_release unlocked;
    std::thread(std::move(task)).detach();
    while (result.wait_for(signal_interval) != std::future_status::ready)
        hear_signals();
    return result.get();
}

}  // namespace mollier::python
