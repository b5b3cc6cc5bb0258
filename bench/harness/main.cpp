// The options are those of bench/run.

#include "harness/suite.hpp"

#include <dlfcn.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <stdexcept>

namespace mollier::bench {
namespace {

Peer load_peer(const std::string& file) {
    void* library = dlopen(std::filesystem::absolute(file).c_str(), RTLD_NOW | RTLD_LOCAL);
    if (library == nullptr) throw std::runtime_error(dlerror());
    const auto name = reinterpret_cast<decltype(&mollier_peer_name)>(dlsym(library, "mollier_peer_name"));
    const auto find = reinterpret_cast<decltype(&mollier_peer_find)>(dlsym(library, "mollier_peer_find"));
    if (name == nullptr || find == nullptr)
        throw std::runtime_error(file + " lacks a function of bench/peer.h");
    return {name(), find};
}

void run(const std::vector<std::string>& arguments) {
    Suite suite;
    std::string filter = ".";
    std::string chart_file;
    int repetitions = 15;
    bool list_only = false;
    for (auto next = arguments.begin(); next != arguments.end();) {
        const std::string& option = *next++;
        const auto value = [&] {
            if (next == arguments.end()) throw std::runtime_error(option + " needs a value");
            return *next++;
        };
        if (option == "--peer")
            suite.peers.push_back(load_peer(value()));
        else if (option == "--filter")
            filter = value();
        else if (option == "--chart")
            chart_file = value();
        else if (option == "--repetitions")
            repetitions = std::atoi(value().c_str());
        else if (option == "--list")
            list_only = true;
        else
            throw std::runtime_error("unknown option " + option);
    }
    if (repetitions < 1) throw std::runtime_error("--repetitions needs a positive number");

    describe(suite);
    suite.measure(filter, repetitions, list_only);

    for (const Table& table : suite.tables)
        table.print(std::cout);
    std::sort(suite.notes.begin(), suite.notes.end());
    if (!suite.notes.empty()) std::cout << '\n';
    for (const std::string& note : suite.notes)
        std::cout << "- " << note << '\n';

    if (chart_file.empty() || suite.bars.empty() || list_only) return;
    if (!(std::ofstream(chart_file) << chart(suite.chart_title, suite.bars) << std::flush))
        throw std::runtime_error("cannot write " + chart_file);
}

}  // namespace
}  // namespace mollier::bench

int main(int argc, char** argv) {
    try {
        mollier::bench::run({argv + 1, argv + argc});
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
