#include "agreement.hpp"
#include "models/if97_seams.hpp"

TEST_CASE("IF97: a batch agrees with scalar calls on every instruction set", "[batch][if97]") {
    mollier::test::check_batch_agrees<mollier::IF97>(mollier::test::if97_seams(),
                                                     mollier::test::sweep_size(2403));
}
