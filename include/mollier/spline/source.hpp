#pragma once

#include <functional>
#include <mollier/numeric/number.hpp>
#include <mollier/thermo/inputs.hpp>
#include <mollier/thermo/options.hpp>
#include <mollier/thermo/status.hpp>

namespace mollier {

namespace detail::spline {

struct Sample {
    Status status;
    Phase phase;
    int region;
    double p, T, rho, u, h, s, w, cp, cv, viscosity;
};

/// All that the builder sees of a model.
struct Source {
    bool is_water, has_regions;
    double R, T_critical, p_critical, rho_critical, T_sat_min, p_sat_min, T_min, T_max, p_max;
    /// The exact state from (p,T), (T,x), (p,h) or (rho,u), clamped to the model's range.
    std::function<Sample(Inputs, double, double)> sample;
};

/// From a model of the headers or an `AnyModel`.
template <std::copyable M>
Source source_of(const M& model) {
    const auto sample = [model, last = typename M::State()](Inputs inputs, double a, double b) mutable {
        const Options options = exact | clamp;
        switch (inputs) {
        case Inputs::pT: last = model.from_pT(a, b, options); break;
        case Inputs::Tx: last = model.from_Tx(a, b, options); break;
        case Inputs::ph: last = model.from_ph(a, b, options, last); break;
        default: last = model.from_rhou(a, b, options, last); break;
        }
        int region = 0;
        if constexpr (requires { last.region(); }) region = last.region();
        const auto all = last.properties();
        // Only the sheet over (rho,u) has the viscosity.
        const bool viscous = model.is_water && inputs != Inputs::ph;
        return Sample{last.status(),
                      last.phase(),
                      region,
                      all.p(),
                      all.T(),
                      all.rho(),
                      all.u(),
                      all.h(),
                      all.s(),
                      all.w(),
                      all.cp(),
                      all.cv(),
                      viscous ? all.get(Property::viscosity) : 1};
    };
    return {model.is_water,   model.has_regions,  model.R,         model.T_critical,
            model.p_critical, model.rho_critical, model.T_sat_min, model.p_sat_min,
            model.T_min,      model.T_max,        model.p_max,     sample};
}

}  // namespace detail::spline
}  // namespace mollier
