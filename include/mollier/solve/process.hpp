#pragma once

#include <mollier/thermo/model.hpp>

// Adiabatic changes of pressure, from the flashes of a model. Their callers keep traps from firing.
namespace mollier::detail {

/// A state of a backward equation, found once more on the basic one.
template <Model M, Description D, Number Real>
constexpr State<D, Real> on_exact_path(const State<D, Real>& state) noexcept {
    if constexpr (D::has_backward_equations) {
        using P = Property;
        const auto [first, second, x, y, missed] = inputs_of(state);
        if (!state.ok() || !may_be_backward<D>(x, y, takes_density<D>(solution_of(state).branch)))
            return state;
        const Real a(first), b(second);
        const State<D, Real> found = x == P::h   ? M::from_hs(a, b, exact)
                                     : y == P::T ? M::from_pT(a, b, exact)
                                     : y == P::h ? M::from_ph(a, b, exact)
                                                 : M::from_ps(a, b, exact);
        // A forced phase is exact already.
        if (found.ok() && found.phase() == state.phase()) return found;
    }
    return state;
}

/// The limit that a process has crossed. On its isobar, an h or s out of range is a temperature out of range.
constexpr Status as_of_temperature(Status status) noexcept {
    if (status == Status::entropy_too_low || status == Status::enthalpy_too_low)
        return Status::temperature_too_low;
    const bool hot = status == Status::entropy_too_high || status == Status::enthalpy_too_high;
    return hot ? Status::temperature_too_high : status;
}

/// Whether two pressures differ by so little that rounding would decide which is the higher.
constexpr bool same_pressure(double a, double b) noexcept {
    return numeric::abs(a - b) <= 1e-12 * a;
}

constexpr Status check_process(bool expands, double p_inlet, double p, double efficiency) noexcept {
    if (numeric::is_nan(p)) return Status::pressure_not_a_number;
    if (numeric::is_nan(efficiency)) return Status::efficiency_not_a_number;
    if (efficiency <= 0 || efficiency > 1)
        return efficiency <= 0 ? Status::efficiency_too_low : Status::efficiency_too_high;
    if (same_pressure(p_inlet, p) || expands == (p < p_inlet)) return Status::ok;
    return expands ? Status::pressure_above_inlet : Status::pressure_below_inlet;
}

/// The outlet of a turbine if it `expands`, and else that of a pump or a compressor. Its status is the first
/// fault on the way, past which only `clamp` and `extrapolate` go on.
template <Model M, Description D, Number Own, Number Real>
constexpr State<D, Real> outlet_of(bool expands, const State<D, Own>& inlet, const Real& p,
                                   const Real& efficiency, Options options) noexcept {
    using numeric::to_double;
    using Work = Working<Real>;
    const auto refused = [](Status why) { return with_status(State<D, Real>(), why); };
    if (inlet.phase() == Phase::none || !(inlet.ok() || options.has(clamp | extrapolate)))
        return refused(inlet.status());
    const Status fault = check_process(expands, to_double(inlet.p()), to_double(p), to_double(efficiency));
    if (fault != Status::ok) return refused(fault);

    const State<D, Own> start = on_exact_path<M>(inlet);
    const State<D, Real> ideal = M::from_ps(p, start.s(), options | exact);
    if (ideal.phase() == Phase::none) return refused(as_of_temperature(ideal.status()));
    const Work h(start.h()), rise = Work(ideal.h()) - h, share(efficiency);
    const Work actual = expands ? Work(rise * share) : Work(rise / share);
    const State<D, Real> outlet = M::from_ph(p, Real(h + actual), options | exact);
    if (outlet.phase() == Phase::none || (inlet.ok() && ideal.ok()))
        return with_status(outlet, as_of_temperature(outlet.status()));
    return with_status(outlet, inlet.ok() ? as_of_temperature(ideal.status()) : inlet.status());
}

/// That of an expansion or of a compression, whichever the pressures tell.
template <Model M, Description D, Number A, Number B>
constexpr Working<A, B> efficiency_between(const State<D, A>& inlet, const State<D, B>& outlet) noexcept {
    using Work = Working<A, B>;
    const double p_inlet = numeric::to_double(inlet.p()), p_outlet = numeric::to_double(outlet.p());
    if (!inlet.ok() || !outlet.ok() || same_pressure(p_inlet, p_outlet)) return Work(numeric::not_a_number);
    const State<D, A> start = on_exact_path<M>(inlet);
    const State<D, B> end = on_exact_path<M>(outlet);
    const Work h(start.h()), actual = Work(end.h()) - h;
    const Work ideal = Work(M::from_ps(end.p(), start.s(), exact).h()) - h;
    return p_outlet < p_inlet ? quotient(actual, ideal) : quotient(ideal, actual);
}

}  // namespace mollier::detail
