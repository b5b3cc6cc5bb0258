#pragma once

#include <memory>
#include <mollier/numeric/traps.hpp>
#include <mollier/spline/look_up.hpp>
#include <mollier/spline/refine.hpp>
#include <mollier/spline/settings.hpp>
#include <utility>

namespace mollier::detail::spline {

/// Makes the `Data` of a table from a model. The sheets always reach around the whole dome. A narrower range
/// leaves their cells wide where it has no states.
class Builder {
public:
    Builder(const Source& source, const SplineSettings& settings) : source_(source) {
        data_.R = source.R;
        data_.T_critical = source.T_critical;
        data_.p_critical = source.p_critical;
        data_.rho_critical = source.rho_critical;
        data_.is_water = source.is_water;
        data_.accuracy = {settings.tolerance};
        take_range(settings);
        data_.T_blurred = source.T_critical - least_blur;
        data_.blur = (std::max)(3 * data_.accuracy.T(), least_blur);
        fit_lines();
        trace_outline();
        data_.by_rhou = fit(Inputs::rhou);
        data_.by_ph = fit(Inputs::ph);
        find_first_ties();
        trace_spine();
        leave_room_for_errors();
    }

    [[nodiscard]] Data take() noexcept { return std::move(data_); }

private:
    static constexpr double default_p_max = 100e6, default_T_max = 1073.15;
    /// The saturation line is kept up to this share of the critical temperature below it.
    static constexpr double tip = 1e-6;
    /// Within this distance of the critical point, in K and Pa, the limits of error are wider.
    static constexpr double critical_T_reach = 5, critical_p_reach = 2e6;
    /// In K. The cusp at the critical point does not yield to a smaller tolerance.
    static constexpr double least_blur = 3e-3;

    void take_range(const SplineSettings& settings) {
        p_top_ = (std::min)(source_.p_max, default_p_max);
        T_top_ = (std::min)(source_.T_max, default_T_max);
        const double p_low = source_.p_sat_min, T_low = source_.T_min;
        Limits& range = data_.range;
        setting("tolerance", settings.tolerance, 1e-8, 1e-3);
        range.p = {setting("p_min", settings.p_min.value_or(p_low), p_low, source_.p_max),
                   setting("p_max", settings.p_max.value_or(p_top_), p_low, source_.p_max)};
        p_top_ = (std::max)(p_top_, range.p.high);
        // The sheets reach up to this pressure whatever the range, and the model may end sooner there.
        const double T_high = source_.sample(Inputs::pT, p_top_, source_.T_max).status == Status::ok
                                  ? source_.T_max
                                  : isobar_end(p_top_, 1).T;
        range.T = {setting("T_min", settings.T_min.value_or(T_low), T_low, T_high),
                   setting("T_max", settings.T_max.value_or(T_top_), T_low, T_high)};
        T_top_ = (std::max)(T_top_, range.T.high);
        check_order("p", range.p, settings.p_min.has_value(), settings.p_max.has_value());
        check_order("T", range.T, settings.T_min.has_value(), settings.T_max.has_value());
        if (p_top_ <= source_.p_critical || T_top_ <= source_.T_critical)
            throw SplineError("the model's range must reach past its critical point");
    }

    [[noreturn]] static void fail(const Sample& sample, const char* why) {
        throw SplineError("the model has no state to tabulate near " + number_text(sample.p) + " Pa and " +
                          number_text(sample.T) + " K: " + why);
    }

    /// From (p,T) or (T,x).
    [[nodiscard]] Sample valid(Inputs inputs, double a, double b) const {
        Sample sample = source_.sample(inputs, a, b);
        if (sample.status == Status::ok) return sample;
        if (inputs == Inputs::pT) sample.p = a;
        sample.T = inputs == Inputs::pT ? b : a;
        fail(sample, message(sample.status));
    }

    /// The state at the model's highest temperature for this pressure or, with a sign of -1, its lowest.
    [[nodiscard]] Sample isobar_end(double p, double sign) const {
        const Sample sample = source_.sample(Inputs::ph, p, sign * 1e3 * source_.R * source_.T_critical);
        if (sample.phase == Phase::none) fail(sample, message(sample.status));
        return sample;
    }

    /// A liquid, which may be on a melting line.
    [[nodiscard]] Sample coldest(double p) const { return isobar_end(p, -1); }

    static double between(double low, double high, double share) noexcept {
        return std::clamp(low * std::pow(high / low, share), (std::min)(low, high), (std::max)(low, high));
    }

    /// Lowers the spline of the saturation pressure by its own error. The model's line then lies in the
    /// table's liquid, which is what (p,T) on that line must give.
    void lower_saturation_pressure() {
        const Axis& axis = data_.ties.axis;
        double error = 1e-11;
        for (std::size_t i = 2 * Axis::pad; i <= 2 * axis.last_cell() + 2; ++i) {
            const double below = (axis[i / 2] + axis[(i + 1) / 2]) / 2;
            const double T = (std::max)(source_.T_critical - below, source_.T_sat_min);
            error = (std::max)(error, data_.ties(tie::p, below) / valid(Inputs::Tx, T, 1).p - 1);
        }
        for (auto& cubics : data_.ties.cubics) {
            for (double& coefficient : cubics[tie::p].at)
                coefficient *= 1 - 2 * error;
        }
    }

    void fit_lines() {
        const double T_c = source_.T_critical, p_c = source_.p_critical, p_low = source_.p_sat_min;
        const double fine = (std::min)(1.0, std::pow(data_.accuracy.relative / 1e-5, 0.25));
        // A cell spans a few per cent of the pressure, or of the distance from the critical point.
        const double steepness = std::log(p_c / p_low) / (1 / source_.T_sat_min - 1 / T_c);
        const auto tie_step = [&](double below) {
            return 0.06 * fine * (std::min)(1.0, (T_c - below) * (T_c - below) / (steepness * below));
        };
        data_.ties = fit_curves<tie::count>(
            make_axis({tip * T_c, T_c - source_.T_sat_min}, 0, tie_step), [&](double below) {
                const double T = (std::max)(T_c - below, source_.T_sat_min);
                const Sample liquid = valid(Inputs::Tx, T, 0), vapour = valid(Inputs::Tx, T, 1);
                const double v = 1 / liquid.rho, gap = 1 / vapour.rho - v;
                const double du_dv = (vapour.u - liquid.u) / gap, ds_dv = (vapour.s - liquid.s) / gap;
                return Values{liquid.u - v * du_dv, du_dv, vapour.p, v, vapour.rho,
                              liquid.s - v * ds_dv, ds_dv};
            });
        lower_saturation_pressure();
        const auto p_step = [&](double p) {
            return fine * (std::min)(0.04, 0.001 + 0.06 * std::log(p_c / p));
        };
        data_.T_sat =
            fit_curves<1>(make_axis({p_low, data_.ties(tie::p, tip * T_c)}, 0, p_step), [&](double p) {
                double T = 1 / (1 / T_c + std::log(p_c / p) / steepness);
                for (int i = 0; i < 10; ++i) {
                    const Tie line = tie_at(data_, T);
                    T += std::log(line[tie::p] / p) * line[tie::p] / slope(line.cubics[tie::p], line.t);
                }
                return Values{T};
            });
        data_.T_thawed = 0;
        const auto isobar_step = [&](double p) { return p < p_c ? 0.2 : 0.04; };
        data_.isobars = fit_curves<isobar::count>(make_axis({p_low, p_top_}, 0, isobar_step), [&](double p) {
            const Sample cold = coldest(p);
            data_.T_thawed = (std::max)(data_.T_thawed, cold.T);
            return Values{cold.T, cold.h, valid(Inputs::pT, p, T_top_).h};
        });
    }

    /// How many times more closely to follow the lowest temperature. Higher up, a melting line has corners.
    [[nodiscard]] int cold_detail() const noexcept { return p_top_ > default_p_max ? 10 : 1; }

    /// Once around the single phase: over the dome, and back along the four limits.
    void trace_outline() {
        const double T_c = source_.T_critical, T_t = source_.T_sat_min, p_t = source_.p_sat_min;
        const auto side = [&](int points, const std::function<Sample(double)>& at) {
            for (int i = 0; i < points; ++i)
                outline_.push_back(at(static_cast<double>(i) / points));
        };
        const auto boiling = [&](double share) {
            return (std::max)(T_t, T_c - (T_c - T_t) *
                                             (std::max)(share * share * share * (2 - share), 1e-3 * tip));
        };
        side(1600, [&](double t) { return valid(Inputs::Tx, boiling(1 - t), 0); });
        side(1600, [&](double t) { return valid(Inputs::Tx, boiling(t), 1); });
        side(200, [&](double t) {
            return t == 0 ? valid(Inputs::Tx, T_t, 1) : valid(Inputs::pT, p_t, between(T_t, T_top_, t));
        });
        side(200, [&](double t) { return valid(Inputs::pT, between(p_t, p_top_, t * (2 - t)), T_top_); });
        const double T_corner = coldest(p_top_).T;
        side(400, [&](double t) { return valid(Inputs::pT, p_top_, between(T_top_, T_corner, t)); });
        side(200 * cold_detail(), [&](double t) {
            const double p = between(p_top_, p_t, t * t * t);
            // Off the limit by a trace, for the sake of the viscosity, which (p,h) leaves out.
            return valid(Inputs::pT, p, coldest(p).T * (1 + 1e-12));
        });
    }

    [[nodiscard]] Node node_of(const Sample& s, Inputs inputs) const {
        const Values values{s.p / s.rho, s.T,      s.w,         s.s + source_.R * std::log(s.rho),
                            1 / s.cp,    1 / s.cv, s.viscosity, s.w * s.w * s.cv / s.cp};
        for (const double value : values) {
            if (!numeric::is_finite(value)) fail(s, "a property is not defined there");
        }
        constexpr double any = 1e100;
        const Accuracy& accuracy = data_.accuracy;
        const double e = accuracy.relative;
        const bool liquid =
            inputs == Inputs::rhou && s.rho > source_.rho_critical && s.T < source_.T_critical;
        const double pv = (std::max)(e * s.p, liquid ? accuracy.p_liquid() : 0) / s.rho;
        Values allowed{pv,
                       accuracy.T(),
                       10 * e * s.w,
                       3 * e * source_.R,
                       100 * e / s.cp,
                       100 * e / s.cv,
                       10 * e * s.viscosity,
                       100 * e * values[7]};
        if (inputs == Inputs::ph) std::fill(allowed.begin() + 4, allowed.end(), any);
        const double from_critical = std::abs(s.T - source_.T_critical);
        const double reaches = (std::max)(from_critical / critical_T_reach,
                                          std::abs(s.p - source_.p_critical) / critical_p_reach);
        const bool critical = reaches < 1;
        if (critical) {
            // The cusp at the critical point does not yield to a smaller tolerance.
            const double wide = 10 * (std::max)(1.0, 1e-5 / e);
            allowed = {(inputs == Inputs::ph ? 100 : 1) * wide * pv,
                       wide * accuracy.T(),
                       any,
                       any,
                       any,
                       any,
                       any,
                       any};
        }
        const Limits& range = data_.range;
        // A liquid's pressure changes by megapascals from one node to the next.
        const double p_reach = 0.2 * s.p + 0.005 * s.rho * s.w * s.w;
        const bool wanted = s.p > range.p.low - p_reach && s.p < range.p.high + p_reach &&
                            s.T > 0.99 * range.T.low && s.T < 1.01 * range.T.high;
        const bool rough = critical && from_critical < 0.2 * critical_T_reach;
        return {values, allowed, s.region, s.T, wanted, rough, !critical && reaches < 1.5};
    }

    [[nodiscard]] Sheet fit(Inputs inputs) const {
        const bool by_p = inputs == Inputs::ph;
        Region region;
        std::vector<Probe> probes;
        numeric::Interval a{numeric::infinity, 0}, b{numeric::infinity, -numeric::infinity};
        for (Sample sample : outline_) {
            const Place place = by_p ? Place{sample.p, sample.h} : Place{sample.rho, sample.u};
            region.outline.push_back(place);
            // A saturated state has the number of the wet region, and takes that of its single phase.
            if (source_.has_regions && sample.phase == Phase::wet) {
                const double away = sample.rho > source_.rho_critical ? 1 + 1e-9 : 1 - 1e-9;
                sample.region = source_.sample(Inputs::pT, sample.p * away, sample.T).region;
            }
            probes.push_back({place, node_of(sample, inputs)});
            a = {(std::min)(a.low, place[0]), (std::max)(a.high, place[0])};
            b = {(std::min)(b.low, place[1]), (std::max)(b.high, place[1])};
        }
        region.sample = [&](Place place) -> std::optional<Node> {
            const Sample sample = source_.sample(inputs, place[0], place[1]);
            if (sample.phase == Phase::none) fail(sample, message(sample.status));
            if (sample.status != Status::ok || sample.phase == Phase::wet || sample.T > T_top_)
                return std::nullopt;
            return node_of(sample, inputs);
        };
        const double span = b.high - b.low;
        // Even the widest cells must resolve the thin strip of the liquid, and the top of the dome.
        const auto first_step = [&](double x) {
            return (std::min)(0.2, by_p ? 0.02 + 0.15 * std::abs(std::log(x / source_.p_critical))
                                        : 0.005 + 0.05 * std::abs(std::log(a.high / x)));
        };
        const Sample vapour = valid(Inputs::Tx, source_.T_sat_min, 1);
        // Both phases change fastest at the triple point.
        const auto second_step = [&](double x) {
            const double from_triple = (std::min)(x - b.low, std::abs(x - (by_p ? vapour.h : vapour.u)));
            return (std::min)(0.01, 0.0015 + 0.03 * from_triple / span);
        };
        constexpr double margin = 1e-3;
        const std::array variables{
            Variable{{a.low * (1 - margin), a.high * (1 + margin)}, 0, first_step},
            Variable{{b.low - margin * span, b.high + margin * span}, span - b.low, second_step}};
        return fit_sheet(region, variables, probes, by_p ? 1 : 2);
    }

    void find_first_ties() {
        const auto& [rho, u] = data_.by_rhou.axes;
        const Axis& axis = data_.ties.axis;
        data_.first_tie.resize(data_.by_rhou.covers.size());
        for (std::size_t i = Axis::pad; i <= rho.last_cell(); ++i) {
            const double v = 2 / (rho[i] + rho[i + 1]);
            // At one volume, the tie lines get hotter as the energy rises.
            std::size_t k = axis.last_cell();
            for (std::size_t j = Axis::pad; j <= u.last_cell(); ++j) {
                while (k > Axis::pad &&
                       data_.ties.cubics[k][tie::u0].at[0] + v * data_.ties.cubics[k][tie::du_dv].at[0] <
                           (u[j] + u[j + 1]) / 2)
                    --k;
                data_.first_tie[data_.by_rhou.index(i, j)] = static_cast<std::uint16_t>(k);
            }
        }
    }

    void trace_spine() {
        const Limits& range = data_.range;
        if ((std::max)(data_.T_low(range.p.low), data_.T_low(range.p.high)) >= range.T.high)
            throw SplineError("T_max must be above the melting line at p_min and at p_max");
        // The steps shrink where the volume grows fast. So they close in on the dome from both sides, and the
        // chord across it is a tie line.
        constexpr double longest = 1.0 / 256, shortest = 1e-11, growth = 1.05;
        for (double done = 0, step = 0; done < 1;) {
            const double share = (std::min)(done + step, 1.0), p = between(range.p.high, range.p.low, share);
            const Sample sample = source_.sample(Inputs::pT, p, between(data_.T_low(p), range.T.high, share));
            const double v = 1 / sample.rho, last = data_.spine.empty() ? 0 : data_.spine.back().v;
            if (v > growth * last && step > shortest) {
                step /= 2;
                continue;
            }
            if (v > last) data_.spine.push_back({v, sample.u, sample.p, sample.T});
            done = share;
            step = step == 0 ? longest : (std::min)(2 * step, longest);
        }
        if (data_.spine.size() < 2) throw SplineError("the range is too narrow: widen it in pressure");
    }

    /// A state on a limit must not be refused for the table's own error. That is larger than the tolerance
    /// where a limit meets a seam of the model or passes the critical point, and so it is measured.
    void leave_room_for_errors() {
        const Limits& range = data_.range;
        const Accuracy& accuracy = data_.accuracy;
        Limits& accepted = data_.accepted;
        accepted = {{range.p.low * (1 - accuracy.relative), range.p.high * (1 + accuracy.relative)},
                    {range.T.low - accuracy.T(), range.T.high + accuracy.T()},
                    accuracy.T()};
        data_.liquid_room = accuracy.p_liquid();
        accepted.p.high = (std::max)(accepted.p.high, range.p.high + accuracy.p_liquid());
        const auto admit = [&](double p, double T) {
            const Sample s = source_.sample(Inputs::pT, p, T);
            // The last look-up is from what the sheet over (p,h) gave, whose density is the least exact.
            Point<> point{};
            for (int k = 0; k < 3; ++k) {
                const double rho = k == 0 ? s.rho : point.rho, u = k == 0 ? s.u : point.u;
                if (!look_up_shared(data_, unlimited, k == 1 ? Inputs::ph : Inputs::rhou, k == 1 ? s.p : rho,
                                    k == 1 ? s.h : u, point))
                    fail(s, "the table has a gap there");
                const double far_p = s.p + 3 * (point.p - s.p), far_T = s.T + 3 * (point.T - s.T);
                if (s.phase == Phase::liquid) {
                    data_.liquid_room = (std::max)(data_.liquid_room, range.p.low - far_p);
                } else {
                    accepted.p.low = (std::min)(accepted.p.low, far_p);
                }
                accepted.p.high = (std::max)(accepted.p.high, far_p);
                accepted.T = {(std::min)(accepted.T.low, far_T), (std::max)(accepted.T.high, far_T)};
                accepted.below_melting =
                    (std::max)(accepted.below_melting, data_.isobars(isobar::T_cold, s.p) - far_T);
            }
            return s.region;
        };
        const int steps = 300 * cold_detail();
        for (int i = 0; i <= steps; ++i) {
            const double share = static_cast<double>(i) / steps;
            const double p = between(range.p.high, range.p.low, share * share);
            admit(p, (std::max)(range.T.low, coldest(p).T));
            admit(p, range.T.high);
        }
        for (const double p : {range.p.low, range.p.high}) {
            double T = data_.T_low(p);
            for (int i = 1, region = admit(p, T); i <= steps; ++i) {
                double low = T,
                       high = T = between(data_.T_low(p), range.T.high, static_cast<double>(i) / steps);
                const int before = std::exchange(region, admit(p, T));
                // The error peaks on the two sides of a seam.
                for (int k = 0; k < 20 && region != before; ++k) {
                    const double middle = (low + high) / 2;
                    (admit(p, middle) == before ? low : high) = middle;
                }
            }
        }
    }

    const Source& source_;
    Data data_{};
    /// How far the sheets reach.
    double p_top_ = 0, T_top_ = 0;
    std::vector<Sample> outline_;
};

MOLLIER_NOINLINE inline std::shared_ptr<const Data> build(const Source& source,
                                                          const SplineSettings& settings) {
#if MOLLIER_HAS_TRAPS
    const numeric::detail::HeldEnvironment held;
#endif
    return std::make_shared<const Data>(Builder(source, settings).take());
}

}  // namespace mollier::detail::spline
