#pragma once

#include "harness/chart.hpp"
#include "harness/table.hpp"
#include "peer.h"

#include <deque>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace mollier::bench {

/// Computes out[i] from a[i] and b[i].
using Loop = std::function<void(std::span<const double> a, std::span<const double> b, std::span<double> out)>;

/// One function on one sample. The first four members are the arguments of `mollier_peer_find`.
struct Task {
    std::string model, first, second, output;
    /// Such as "h(p,T), region 1".
    std::string name;
    std::vector<double> a, b;
    /// Mollier's own scalar call. Every other loop must agree with it.
    Loop reference;
};

/// Another library.
struct Peer {
    std::string name;
    decltype(&mollier_peer_find) find;
};

/// A task that belongs to a suite.
class Contest {
public:
    Contest(Task task, std::vector<std::string>& notes);
    Contest(const Contest&) = delete;
    Contest& operator=(const Contest&) = delete;
    ~Contest();

    const std::string& name() const { return task_.name; }

    /// Time per state in ns. It does not count if over 1 % of the results miss the reference by 0.1 %.
    Figure time(const std::string& who, Loop loop);
    Figure time_reference() { return time("Mollier", task_.reference); }
    Figure time(const Peer& peer);

    /// Hands the loops to Google Benchmark.
    void enter(int repetitions);
    /// Keeps the time of one pass, if the name is that of one of these loops.
    void record(const std::string& benchmark, double seconds);

private:
    struct Entry;
    bool agrees(const Entry& entry);

    Task task_;
    std::vector<std::string>& notes_;
    std::vector<double> out_;
    std::vector<std::unique_ptr<Entry>> entries_;
};

/// What one program measures and prints.
struct Suite {
    std::vector<Peer> peers;
    std::deque<Contest> contests;
    std::deque<Table> tables;
    std::vector<std::string> notes;
    std::string chart_title;
    std::vector<Bar> bars;

    Contest& add(Task task) { return contests.emplace_back(std::move(task), notes); }
    Table& table(const std::string& title, const std::string& first_heading = "Function") {
        return tables.emplace_back(title, first_heading);
    }

    /// Adds a row with our time, each peer's, and how many times as long the fastest peer takes.
    void compare_with_peers(Table& table, const std::string& label, Task task, const std::string& goal);

    /// Runs the loops whose names match, in random order, and keeps the fastest repetition of each.
    void measure(const std::string& filter, int repetitions, bool list_only);
};

/// Each file in groups/ defines this.
void describe(Suite& suite);

}  // namespace mollier::bench
