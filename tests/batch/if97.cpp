#include "agreement.hpp"
#include "models/if97_seams.hpp"

TEST_CASE("IF97: a batch agrees with scalar calls on every instruction set", "[batch][if97]") {
    mollier::test::check_batch_agrees<mollier::IF97>(mollier::test::if97_seams(),
                                                     mollier::test::sweep_size(2403));
}

TEST_CASE("IF97: one or two properties that are chosen at run time agree with scalar calls",
          "[batch][if97]") {
    using namespace mollier;
    constexpr int count = 700;
    for (const Inputs inputs : {Inputs::pT, Inputs::ph, Inputs::ps, Inputs::vu, Inputs::px}) {
        const test::Arrays in = test::mixed_inputs<IF97>(inputs, test::if97_seams(), count);
        std::vector<IF97::State> states;
        for (std::size_t i = 0; i < in.a.size(); ++i)
            states.push_back(IF97::from(inputs, in.a[i], in.b[i]));
        for (const std::vector<Property>& wanted : {std::vector{Property::h},
                                                    {Property::rho, Property::T, Property::s},
                                                    {Property::u, Property::v}}) {
            std::vector<std::vector<double>> values(wanted.size(), std::vector<double>(count));
            const std::vector<std::span<double>> outputs(values.begin(), values.end());
            std::vector<Status> statuses(count);
            batch<IF97>(inputs, in.a, in.b, wanted, outputs, {}, statuses);
            test::check_results<IF97>(inputs, in, states, wanted, values, statuses);
        }
    }
}
