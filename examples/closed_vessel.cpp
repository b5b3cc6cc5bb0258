// Heats 20 kg of water in a rigid vessel of 1 m3, through the wet region and out of it. As in a flow solver,
// the known quantities are v and u, and each state is the hint for the next.

#include <cstdio>
#include <mollier/if97.hpp>

using mollier::IF97;

int main() {
    constexpr double mass = 20;
    constexpr double v = 1 / mass;
    auto state = IF97::from_Tv(293.15, v);
    const double start = state.u();

    std::printf("%8s %9s %8s %7s  %s\n", "heat, MJ", "p, bar", "T, C", "x", "phase");
    for (int megajoules = 0; megajoules <= 64; megajoules += 4) {
        state = IF97::from_vu(v, start + megajoules * 1e6 / mass, state);
        if (!state.ok()) {
            std::fprintf(stderr, "%s\n", mollier::message(state.status()));
            return 1;
        }
        char quality[16] = "";
        if (state.phase() == mollier::Phase::wet) std::snprintf(quality, sizeof quality, "%.4f", state.x());
        std::printf("%8d %9.3f %8.2f %7s  %s\n", megajoules, state.p() / 1e5, state.T() - 273.15, quality,
                    name(state.phase()));
    }
}
