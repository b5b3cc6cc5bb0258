#include "harness/suite.hpp"

#include <benchmark/benchmark.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cmath>
#include <optional>

namespace mollier::bench {
namespace {

constexpr double seconds_per_repetition = 0.01;

class Recorder : public benchmark::BenchmarkReporter {
public:
    explicit Recorder(std::deque<Contest>& contests) : contests_(contests) {}

    bool ReportContext(const Context& /*context*/) override { return true; }

    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs) {
            if (run.run_type != Run::RT_Iteration || run.iterations == 0) continue;
            for (Contest& contest : contests_)
                contest.record(run.run_name.function_name,
                               run.real_accumulated_time / static_cast<double>(run.iterations));
        }
    }

private:
    std::deque<Contest>& contests_;
};

/// Whether the work ends normally within a minute. It runs in a child process.
bool survives(const std::function<void()>& work) {
    const pid_t child = fork();
    if (child == 0) {
        close(STDERR_FILENO);
        alarm(60);
        work();
        _exit(0);
    }
    int status = 0;
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

}  // namespace

struct Contest::Entry {
    std::string name;
    Loop loop;
    bool foreign = false;
    std::optional<bool> agrees = std::nullopt;
    double nanoseconds = std::nan("");
};

Contest::Contest(Task task, std::vector<std::string>& notes)
    : task_(std::move(task)), notes_(notes), out_(task_.a.size()) {}

Contest::~Contest() = default;

Figure Contest::time(const std::string& who, Loop loop) {
    entries_.push_back(
        std::make_unique<Entry>(Entry{task_.model + " " + task_.name + ": " + who, std::move(loop)}));
    return {[entry = entries_.back().get()] { return entry->nanoseconds; }};
}

Figure Contest::time(const Peer& peer) {
    void* context = nullptr;
    mollier_peer_loop* loop = peer.find(task_.model.c_str(), task_.first.c_str(), task_.second.c_str(),
                                        task_.output.c_str(), &context);
    if (loop == nullptr) return {[] { return std::nan(""); }};
    Figure figure = time(peer.name, [=](auto a, auto b, auto out) {
        loop(context, a.data(), b.data(), out.data(), out.size());
    });
    entries_.back()->foreign = true;
    return figure;
}

bool Contest::agrees(const Entry& entry) {
    if (entry.foreign && !survives([&] { entry.loop(task_.a, task_.b, out_); })) {
        notes_.push_back(entry.name + " crashes or hangs, and is not timed.");
        return false;
    }
    std::vector<double> expected(out_.size());
    task_.reference(task_.a, task_.b, expected);
    out_.assign(out_.size(), std::nan(""));
    entry.loop(task_.a, task_.b, out_);

    // Enthalpy and entropy pass through zero, where a relative difference means nothing.
    const double least = task_.output == "h" ? 1e5 : (task_.output == "s" ? 1e3 : 0);
    std::size_t wrong = 0;
    for (std::size_t i = 0; i < out_.size(); ++i)
        wrong += std::abs(out_[i] - expected[i]) <= 1e-3 * std::fmax(std::abs(expected[i]), least) ? 0U : 1U;
    const bool counts = wrong <= out_.size() / 100;
    if (wrong != 0)
        notes_.push_back(entry.name + " refuses or differs on " + std::to_string(wrong) + " of " +
                         std::to_string(out_.size()) + " states" + (counts ? "." : ", and is not timed."));
    return counts;
}

void Contest::enter(int repetitions) {
    for (const auto& entry : entries_) {
        const auto run = [this, &entry](benchmark::State& state) {
            if (!entry->agrees) entry->agrees = agrees(*entry);
            if (!*entry->agrees) return state.SkipWithError("wrong results");
            for ([[maybe_unused]] auto pass : state) {
                entry->loop(task_.a, task_.b, out_);
                benchmark::ClobberMemory();
            }
        };
        benchmark::RegisterBenchmark(entry->name.c_str(), run)
            ->MinTime(seconds_per_repetition)
            ->Repetitions(repetitions)
            ->UseRealTime();
    }
}

void Contest::record(const std::string& benchmark, double seconds) {
    for (const auto& entry : entries_) {
        if (entry->name == benchmark && entry->agrees.value_or(false))
            entry->nanoseconds =
                std::fmin(entry->nanoseconds, 1e9 * seconds / static_cast<double>(out_.size()));
    }
}

void Suite::compare_with_peers(Table& table, const std::string& label, Task task, const std::string& goal) {
    Contest& contest = add(std::move(task));
    const Figure ours = contest.time_reference();
    table.row(label).cell("Mollier", ours);
    std::vector<Figure> theirs;
    for (const Peer& peer : peers)
        table.cell(peer.name, theirs.emplace_back(contest.time(peer)));
    if (!peers.empty()) table.cell("Fastest peer / Mollier", fastest(theirs) / ours).cell("Goal", goal);
}

void Suite::measure(const std::string& filter, int repetitions, bool list_only) {
    std::vector<std::string> flags{"bench", "--benchmark_enable_random_interleaving=true",
                                   "--benchmark_filter=" + filter};
    if (list_only) flags.emplace_back("--benchmark_list_tests=true");
    std::vector<char*> arguments;
    arguments.reserve(flags.size());
    for (std::string& flag : flags)
        arguments.push_back(flag.data());
    int count = static_cast<int>(arguments.size());
    benchmark::Initialize(&count, arguments.data());

    for (Contest& contest : contests)
        contest.enter(repetitions);
    Recorder recorder(contests);
    benchmark::RunSpecifiedBenchmarks(&recorder);
}

}  // namespace mollier::bench
