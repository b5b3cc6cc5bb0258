#include "common/critical_point.hpp"

#include "common/format.hpp"
#include "common/text.hpp"

#include <cmath>

namespace mollier::cli {

bool is_critical(const Point& point, const AnyModel& fluid) {
    const auto within = [&](double tolerance, Property property, double critical) {
        return std::abs(point.real().get(property) / critical - 1) < tolerance;
    };
    // Both are known to the digits that people type.
    return within(1e-5, Property::T, fluid.T_critical) &&
           (within(1e-5, Property::p, fluid.p_critical) || within(1e-3, Property::rho, fluid.rho_critical));
}

std::string_view at_critical_point(const Column& column) {
    using P = Property;
    constexpr P diverging[] = {P::cp,
                               P::cv,
                               P::cubic_expansion,
                               P::isothermal_compressibility,
                               P::isothermal_throttling,
                               P::viscosity,
                               P::kinematic_viscosity,
                               P::conductivity,
                               P::prandtl,
                               P::viscosity_scientific,
                               P::prandtl_1985};
    constexpr P vanishing[] = {P::w,
                               P::isentropic_exponent,
                               P::isothermal_stress_coefficient,
                               P::equilibrium_speed_of_sound,
                               P::thermal_diffusivity,
                               P::thermal_diffusivity_1985,
                               P::frozen_speed_of_sound};
    if (column.source > Column::Source::saturated_vapour) return {};
    return contains(diverging, column.property)   ? "diverges"
           : contains(vanishing, column.property) ? "vanishes"
                                                  : "";
}

std::string critical_point_remark(const std::vector<Column>& columns) {
    std::vector<std::string> clauses;
    for (const std::string_view verb : {"diverges", "vanishes"}) {
        std::vector<std::string> names;
        for (const Column& column : columns) {
            if (at_critical_point(column) == verb) names.push_back(column.key());
        }
        const std::string_view plural = verb == "diverges" ? "diverge" : "vanish";
        if (!names.empty())
            clauses.push_back(fmt::format("{} {}", join(names), names.size() == 1 ? verb : plural));
    }
    return clauses.empty() ? "" : "at the critical point " + join(clauses, "; ");
}

}  // namespace mollier::cli
