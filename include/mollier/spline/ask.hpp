#pragma once

#include <mollier/spline/data.hpp>

// The model answers for every state that the splines cannot vouch for.
namespace mollier::detail::spline {

inline constexpr std::array<Question, 1> speed_of_sound{Property::equilibrium_speed_of_sound};

/// The first question of any that make a point is `speed_of_sound`.
inline Sample ask(const Data& data, Inputs inputs, double a, double b,
                  Questions questions = speed_of_sound) noexcept {
    return data.sample(inputs, inputs == Inputs::vu ? 1 / a : a, b, questions);
}

inline Point<> point_of(const Sample& at, Inputs inputs) noexcept {
    const Origin origin = at.phase == Phase::wet && !at.in_dome() ? Origin::saturated : Origin::model;
    return {at.p,          at.T, at.rho,    1 / at.rho, at.u,   at.h,
            at.answers[0], at.s, at.status, origin,     inputs, at.phase};
}

template <Number Real>
constexpr double saturated_quality(const ModelFacts& data, const Point<Real>& point) noexcept {
    return numeric::to_double(point.rho) > data.rho_critical ? 0 : 1;
}

/// The weights of the nodes 1, 2 and 3 in their parabola at t.
template <Number Real>
constexpr std::array<Real, 3> parabola_weights(const Real& t) noexcept {
    return {0.5 * (t - 2.0) * (t - 3.0), (1.0 - t) * (t - 3.0), 0.5 * (t - 1.0) * (t - 2.0)};
}

/// The slopes of the model at a point, for any number type: those of the biquadratic through nine states
/// beside it. These lie to one side, where the phase and the equation stay the same.
class Patch {
public:
    template <Number Real>
    Patch(const Data& data, const Point<Real>& point, Questions questions) noexcept
        : T_(numeric::to_double(point.T)), v_(numeric::to_double(point.v)) {
        const double T_step =
            numeric::Interval{1e-7, 3e-3}.nearest(1e-3 * numeric::abs(T_ - data.T_critical));
        // The corner of the triple point takes a shorter step in T.
        for (const double T_share : {1.0, -1.0, 0.01}) {
            for (const double v_share : {3e-5, -3e-5}) {
                steps_ = {T_share * T_step, v_share * v_};
                if (fill(data, point.in_dome(), questions)) return;
            }
        }
        steps_ = {numeric::not_a_number, numeric::not_a_number};
    }

    /// How much f of a sample changes from the point to (T,v), which differ in their derivatives alone.
    template <std::invocable<const Sample&> F, Number Real>
    [[nodiscard]] Real change(const F& f, const Real& T, const Real& v) const noexcept {
        const auto by_T = parabola_weights<Real>((T - T_) / steps_[0]);
        const auto by_v = parabola_weights<Real>((v - v_) / steps_[1]);
        Real sum(0.0);
        for (std::size_t k = 1; k < nodes_.size(); ++k)
            sum = sum + by_T[k / 3] * by_v[k % 3] * (std::invoke(f, nodes_[k]) - std::invoke(f, nodes_[0]));
        return sum - numeric::primal(sum);
    }

private:
    bool fill(const Data& data, bool in_dome, Questions questions) noexcept {
        Sample* node = nodes_.data();
        for (const double i : {1.0, 2.0, 3.0}) {
            for (const double j : {1.0, 2.0, 3.0}) {
                *node = ask(data, Inputs::Trho, T_ + i * steps_[0], 1 / (v_ + j * steps_[1]), questions);
                if (node->status != Status::ok || node->in_dome() != in_dome ||
                    node->region != nodes_[0].region)
                    return false;
                ++node;
            }
        }
        return true;
    }

    double T_, v_;
    std::array<double, 2> steps_{};
    std::array<Sample, 9> nodes_{};
};

/// The pressure at which a single phase is compared with saturation. The room that a table leaves at its
/// lowest pressure reaches below the saturation line, and counts as its end.
template <Number Real>
constexpr Real isobar_of(const ModelFacts& data, const Point<Real>& point) noexcept {
    const double p = numeric::to_double(point.p);
    return p < data.p_sat_min ? Real(point.p - p + data.p_sat_min) : point.p;
}

/// `Patch::change` for a property of a single phase that is `of_isobar`. Only its saturated states need
/// differences, and those in p: in a liquid, a step in v may pass the top of the dome.
template <Number Real>
Real change_on_isobar(const Data& data, const Point<Real>& point, Property property) noexcept {
    const Real isobar = isobar_of(data, point);
    const double p = numeric::to_double(isobar);
    const double size = 1e-3 * numeric::lesser(p, numeric::greater(data.p_critical - p, 1e3));
    const double step = p < data.p_critical / 2 ? size : -size;
    const auto weights = parabola_weights<Real>(1.0 + (isobar - p) / step);
    Real T(0.0), liquid(0.0), vapour(0.0);
    for (std::size_t k = 0; k < weights.size(); ++k) {
        const double node = p + static_cast<double>(k) * step;
        const Sample boiling = ask(data, Inputs::px, node, 0);
        T = T + weights[k] * boiling.T;
        liquid = liquid + weights[k] * boiling.h;
        vapour = vapour + weights[k] * ask(data, Inputs::px, node, 1).h;
    }
    const Real value = property == Property::equilibrium_quality
                           ? Real((point.h - liquid) / (vapour - liquid))
                           : Real((point.T - T) * (property == Property::superheat ? 1.0 : -1.0));
    return value - numeric::primal(value);
}

/// The model's answer, at the pair that the point was found from. What compares a single phase with
/// saturation is asked on the point's own isobar: the model's may lie past an end of the saturation line.
template <Number Real>
Real answer(const Data& data, const Point<Real>& point, const Question& question) noexcept {
    using P = Property;
    const P* const property = std::get_if<P>(&question);
    const Derivative among =
        property != nullptr ? Derivative{*property, P::p, P::p} : *std::get_if<Derivative>(&question);
    const bool on_isobar =
        point.phase != Phase::wet && (of_isobar(among.z) || of_isobar(among.x) || of_isobar(among.y));
    const Inputs inputs = on_isobar && first_input(point.inputs) != P::p ? Inputs::ph : point.inputs;
    const auto input = [&](P which) {
        return numeric::to_double(on_isobar && which == P::p ? isobar_of(data, point)
                                                             : point.*point.member(which));
    };
    const double value =
        (point.origin == Origin::saturated
             ? ask(data, Inputs::Tx, input(P::T), saturated_quality(data, point), {&question, 1})
             : ask(data, inputs, input(first_input(inputs)), input(second_input(inputs)), {&question, 1}))
            .answers[0];
    if constexpr (!std::same_as<Real, double>) {
        if (on_isobar && property != nullptr) return value + change_on_isobar(data, point, *property);
        const auto first = [](const Sample& sample) { return sample.answers[0]; };
        return value + Patch(data, point, {&question, 1}).change(first, point.T, point.v);
    }
    return Real(value);
}

/// A view has no model to ask.
template <Number Real>
constexpr Real answer(const ViewData& /*data*/, const Point<Real>& /*point*/,
                      const std::convertible_to<Question> auto& /*question*/) noexcept {
    return Real(numeric::not_a_number);
}

}  // namespace mollier::detail::spline
