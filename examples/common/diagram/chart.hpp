#pragma once

#include "common/diagram/request.hpp"
#include "common/settings.hpp"

namespace mollier::front {

struct Axis {
    Property property = Property::p;
    Unit unit;
    double low = 0, high = 1;  ///< base SI
    bool logarithmic = false;

    /// 0 at `low` and 1 at `high`.
    double fraction(double si) const {
        return logarithmic ? std::log(si / low) / std::log(high / low) : (si - low) / (high - low);
    }
    double value(double fraction) const {
        if (fraction == 1) return high;
        return logarithmic ? low * std::pow(high / low, fraction) : low + fraction * (high - low);
    }
};

/// The page and its two axes.
struct Chart {
    /// The default ranges of the full view take in all `states`.
    Chart(const ChartRequest& request, const Settings& settings, const std::vector<AnyState>& states);

    double page_x(double si) const { return frame.left + x.fraction(si) * frame.width(); }
    double page_y(double si) const { return frame.bottom - y.fraction(si) * frame.height(); }
    XY place(const AnyState& state) const {
        return {page_x(state.get(x.property)), page_y(variants.of(state, y.property))};
    }
    /// The state at these fractions of the axes. Against T, the vertical one is that of the isobars.
    AnyState sample(double across, double up) const;
    AnyState state_at(XY point) const {
        return sample((point.x - frame.left) / frame.width(), (frame.bottom - point.y) / frame.height());
    }
    bool has_axis(Property property) const { return x.property == property || y.property == property; }

    /// The length of the frame's diagonal, relative to that of the default size.
    double roominess() const { return XY{frame.width(), frame.height()}.length() / 1040; }

    AnyModel fluid;
    Variants variants;
    Plane plane;
    View view;
    std::string name;
    Axis x, y;
    double p_low = 1e5, p_high;  ///< of the isobars of a property against T
    XY millimetres, pixels;
    Box frame;
};

/// False for the energies and the entropy, whose ratios mean nothing.
constexpr bool has_true_zero(Property property) {
    return !detail::mixes(property) || property == Property::rho || property == Property::v;
}

/// The property in words, with the wavelength or the equation that it depends on.
std::string chart_subject(Property property, const Settings& settings);

/// The unit for a property on a chart. A gauge pressure becomes absolute, which a logarithmic scale needs.
Unit chart_unit(Property property, const Settings& settings);

}  // namespace mollier::front
