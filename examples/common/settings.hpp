#pragma once

#include "common/arguments.hpp"
#include "common/phase_rule.hpp"
#include "common/point.hpp"
#include "common/quantity.hpp"

namespace mollier::cli {

enum class Format : std::uint8_t { text, csv, json };

/// Whether any are published.
bool has_uncertainties(const AnyModel& fluid);

/// The options that all commands share, checked.
struct Settings {
    explicit Settings(const Arguments& arguments);
    /// With this model in place of the one that the arguments name.
    Settings(const AnyModel& model, const Arguments& arguments);

    /// The unit in which a result is shown.
    Unit unit(Property property) const { return units.unit(property, default_set); }
    Unit unit(Kind kind) const { return units.unit(kind, default_set); }

    /// Shows a property in the unit in which it was given, unless an option or the format says otherwise.
    void prefer(Property property, const Unit& unit);

    /// The ideal gas has the range of the model.
    Point point(Inputs inputs, double a, double b) const {
        if (!ideal_gas) return {fluid.from(inputs, a, b, options | past_range), std::nullopt};
        const AnyState state = fluid.from_pT(a, b);
        return {state, state.ok() || past_range.has(extrapolate) ? fluid.ideal_gas(a, b, past_range)
                                                                 : AnyProperties()};
    }

    /// The phase that `--phase` states, saturated at this pressure.
    Point saturated_point(double p) const {
        return point(Inputs::px, p, phase_rule.stated == Phase::liquid ? 0 : 1);
    }

    /// Throws unless the fluid has the property.
    void require(Property property) const;

    AnyModel fluid;
    Format format;
    units::Set default_set;
    int digits;  ///< 0 for as many as read back exactly
    bool ideal_gas;
    bool uncertainty;
    Options options;
    Options past_range;  ///< `extrapolate`, `clamp`, both or neither
    PhaseRule phase_rule;
    Variants variants;
    UnitContext units;
};

}  // namespace mollier::cli
