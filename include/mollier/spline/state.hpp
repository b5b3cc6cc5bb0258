#pragma once

#include <mollier/spline/lift.hpp>
#include <mollier/thermo/named_properties.hpp>

namespace mollier {

/// What the `from_*` functions of a table return: a small value with the properties of a model's state. It
/// holds the address of the table's splines, so the table or a copy of it must outlive it.
template <Number Real = double>
class SplineState : public detail::NamedState<SplineState<Real>, Real> {
    using Working = detail::Working<Real>;
    using Point = detail::spline::Point<Working>;

public:
    /// No state.
    MOLLIER_INLINE SplineState() noexcept : point_(Point::refused(Status::pressure_not_a_number)) {}
    template <std::invocable Find>
    MOLLIER_INLINE SplineState(const detail::spline::Data& data, const Find& find) noexcept
        : data_(&data), point_(find()) {}

    [[nodiscard]] MOLLIER_INLINE Status status() const noexcept { return point_.status; }
    [[nodiscard]] MOLLIER_INLINE Phase phase() const noexcept { return point_.phase; }

    /// Why a property is NaN, or ok.
    [[nodiscard]] MOLLIER_PER_TARGET Status status(Property property) const noexcept {
        return exists() ? detail::spline::property_status(*data_, point_.phase, point_.in_dome(), property)
                        : point_.status;
    }

    template <Property property>
    [[nodiscard]] MOLLIER_INLINE Real value() const noexcept {
        if constexpr (Point::member(property) != nullptr && property != Property::s) {
            constexpr auto member = Point::member(property);
            return point_.*member;
        } else if constexpr (property == Property::w) {
            return point_.phase == Phase::wet ? get(property) : Real(point_.w);
        } else {
            return get(property);
        }
    }

    template <Property... wanted>
    [[nodiscard]] MOLLIER_INLINE std::array<Real, sizeof...(wanted)> get() const noexcept {
        return {value<wanted>()...};
    }

    /// A property that is chosen at run time.
    [[nodiscard]] MOLLIER_PER_TARGET Real get(Property property) const noexcept {
        return exists() ? detail::spline::value(*data_, point_, property) : Working(numeric::not_a_number);
    }

    /// (dz/dx) at constant y, among p, T, rho, v, u, h, s, g, f and, if wet, the
    /// quality.
    [[nodiscard]] MOLLIER_PER_TARGET Real derivative(Property z, Property x, Property y) const noexcept {
        return exists() ? detail::spline::derivative(*data_, point_, {z, x, y})
                        : Working(numeric::not_a_number);
    }

private:
    [[nodiscard]] MOLLIER_INLINE bool exists() const noexcept { return point_.phase != Phase::none; }

    const detail::spline::Data* data_ = nullptr;
    Point point_;
};

}  // namespace mollier
