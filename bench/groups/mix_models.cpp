// What IF97 gains over IAPWS-95 and over the 1966 formulation on the industry mix.

#include "industry_mix.hpp"

#include <mollier/iapws95.hpp>
#include <mollier/sato1966.hpp>

namespace mollier::bench {

void describe(Suite& suite) {
    const Mix mix = add_if97_mix(suite);
    tabulate(suite, mix, "Industry mix by model", {time_scalar(mix, "IF97")},
             {time_scalar(add_mix<IAPWS95>(suite), "IAPWS-95"),
              time_scalar(add_mix<Sato1966>(suite), "Sato 1966")});
}

}  // namespace mollier::bench
