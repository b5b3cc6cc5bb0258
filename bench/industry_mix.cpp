#include "industry_mix.hpp"

#include <mollier/if97.hpp>

namespace mollier::bench {

Mix add_if97_mix(Suite& suite) {
    return add_mix<IF97>(suite);
}

Column time_scalar(const Mix& mix, const std::string& name) {
    Column column{name, {}};
    for (Contest* contest : mix.contests)
        column.times.push_back(contest->time_reference());
    return column;
}

std::vector<Column> time_others(const Suite& suite, const Mix& mix) {
    std::vector<Peer> peers = suite.peers;
    peers.insert(peers.begin(), textbook());
    std::vector<Column> columns;
    for (const Peer& peer : peers) {
        Column& column = columns.emplace_back(Column{peer.name, {}});
        for (Contest* contest : mix.contests)
            column.times.push_back(contest->time(peer));
    }
    return columns;
}

void tabulate(Suite& suite, const Mix& mix, const std::string& title, const std::vector<Column>& ours,
              const std::vector<Column>& others) {
    const auto mean = [&](const Column& column) { return weighted_mean(column.times, mix.weights); };
    const std::string ratio = "Fastest other / " + ours.back().name;

    Table& times = suite.table(title + ", ns per call");
    const auto fill_row = [&](const auto& time_of) {
        std::vector<Figure> theirs;
        for (const Column& column : ours)
            times.cell(column.name, time_of(column));
        for (const Column& column : others)
            times.cell(column.name, theirs.emplace_back(time_of(column)));
        times.cell(ratio, fastest(theirs) / time_of(ours.back()));
    };
    for (std::size_t i = 0; i < mix.contests.size(); ++i) {
        times.row(mix.contests[i]->name()).cell("Weight", rounded(mix.weights[i]));
        fill_row([&](const Column& column) { return column.times[i]; });
    }
    times.row("Industry mix").cell("Weight", "100");
    fill_row(mean);

    Table& gains = suite.table(title + ", times as fast", "Against");
    for (const Column& other : others) {
        gains.row(other.name);
        for (const Column& column : ours)
            gains.cell(column.name, mean(other) / mean(column));
    }
}

}  // namespace mollier::bench
