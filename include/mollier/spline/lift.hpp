#pragma once

#include <mollier/spline/values.hpp>

namespace mollier::detail::spline {

/// Carries a point over to the number type of its inputs. Newton's method runs in that type with the value of
/// each residual taken out: the point stays where it is, and each step makes one more order of derivatives
/// right.
template <Number Real>
Point<Real> lift(const Data& data, const Point<>& found, Inputs inputs, const Real& a,
                 const Real& b) noexcept {
    const auto variation = [](const Real& x) { return Real(x - numeric::primal(x)); };
    Point<Real> point{Real(found.p), Real(found.T), Real(found.rho), Real(found.v),
                      Real(found.u), Real(found.h), Real(found.w),   Real(found.s),
                      found.status,  found.origin,  found.inputs,    found.phase};
    if (found.phase == Phase::none) return point;
    // An input that was clamped gives way to the limit that stopped it.
    const bool first_kept = basic_value(data, found, first_input(inputs)) == numeric::to_double(a);
    const bool second_kept = basic_value(data, found, second_input(inputs)) == numeric::to_double(b);
    const Property first = first_kept ? first_input(inputs) : Property::p;
    const Property second = second_kept ? second_input(inputs) : Property::T;
    const Linearisation<> linear = linearise(data, found);
    const Sloped<double> row_a = linear.get(first), row_b = linear.get(second);
    const double divisor = jacobian(row_a, row_b);
    if (divisor == 0) return point;
    const auto start = variables(found);
    Real x(start[0]), y(start[1]);
    Point<Real> moved = from_variables(data, found, x, y);
    // The room for derivatives bounds their order.
    for (std::size_t step = 0; step < std::min<std::size_t>(sizeof(Real) / sizeof(double) - 1, 7); ++step) {
        const Real miss_a = variation((first_kept ? a : Real(0.0)) - basic_value(data, moved, first));
        const Real miss_b = variation((second_kept ? b : Real(0.0)) - basic_value(data, moved, second));
        x = x + (miss_a * (row_b.by_T / divisor) - miss_b * (row_a.by_T / divisor));
        y = y + (miss_b * (row_a.by_a / divisor) - miss_a * (row_b.by_a / divisor));
        moved = from_variables(data, found, x, y);
    }
    if (found.inputs == Inputs::ps) moved.s = basic_value(data, moved, Property::s);
    using P = Point<Real>;
    for (Real P::*member : {&P::p, &P::T, &P::rho, &P::v, &P::u, &P::h, &P::w, &P::s})
        point.*member = point.*member + variation(moved.*member);
    const auto restore = [&](Property input, const Real& given) { point.*P::member(input) = given; };
    if (first_kept) restore(first, a);
    if (second_kept) restore(second, b);
    return point;
}

}  // namespace mollier::detail::spline
