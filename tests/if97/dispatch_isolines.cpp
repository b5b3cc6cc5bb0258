#include "models/if97_seams.hpp"

using namespace mollier;
using namespace mollier::test;

TEST_CASE("The direct ways along isobars and isotherms find the root of the bracketed search",
          "[if97][dispatch]") {
    Sampler<IF97> sampler(28, if97_seams().boundaries);
    Random random(29);
    Faults faults;
    int in_region3 = 0;
    const auto compare = [&]<Inputs inputs>(const IF97::State& near) {
        const double a = near.get(first_input(inputs));
        const double b = detail::solver_input<second_input(inputs)>(near.get(second_input(inputs)));
        const detail::Solution<> solution =
            detail::DispatchOf<identity::IF97, inputs>::by_own_logic(a, b, {});
        // In a thin gas, h hardly tells the pressure.
        if (!solution.ok() || ((inputs == Inputs::Th || inputs == Inputs::Tu) && near.p() < 1e3)) return;
        const IF97::State quick(solution, {});
        const IF97::State basic(detail::bracketed_search<identity::IF97, inputs>(a, b, {}), {});
        in_region3 += quick.region() == 3 ? 1 : 0;
        faults.unless(std::abs(quick.T() - basic.T()) < 1e-7 &&
                          std::abs(quick.p() - basic.p()) < 0.01 + 1e-7 * basic.p(),
                      "another root", [&] {
                          return describe(inputs, a, b) + "\nquick " + describe(quick) + "\nbasic " +
                                 describe(basic);
                      });
    };
    const int count = sweep_size(3000);
    for (int i = 0; i < count; ++i) {
        const auto near =
            i % 2 == 0 ? sampler.any() : IF97::from_Trho(random.uniform(623, 700), random.uniform(110, 650));
        if (!near.ok()) continue;
        compare.operator()<Inputs::pv>(near);
        compare.operator()<Inputs::pu>(near);
        compare.operator()<Inputs::Tv>(near);
        compare.operator()<Inputs::Ts>(near);
        compare.operator()<Inputs::Th>(near);
        compare.operator()<Inputs::Tu>(near);
    }
    CHECK(faults.count() == 0);
    CHECK(in_region3 > count);
}
