// The industry mix, one call for each state, beside the textbook baseline and the peers.

#include "industry_mix.hpp"

namespace mollier::bench {

void describe(Suite& suite) {
    const Mix mix = add_if97_mix(suite);
    tabulate(suite, mix, "Industry mix, scalar", {time_scalar(mix, "Mollier")}, time_others(suite, mix));
}

}  // namespace mollier::bench
