#pragma once

#include <mollier/thermo/energies.hpp>
#include <mollier/thermo/isobar.hpp>

namespace mollier {

namespace detail {

/// A solution after a full pass over the equation of each of its phases.
template <Description D, Number Real>
struct EvaluatedSolution : Solution<Real> {
    MOLLIER_INLINE constexpr explicit EvaluatedSolution(const Solution<Real>& at) noexcept
        : Solution<Real>(at), first_(at.liquid()), vapour_(at.wet ? at.vapour() : Solution<Real>{}) {}

    /// What the equations alone say of a property. NaN for a single phase if it is `of_isobar`. The caller
    /// keeps traps from firing.
    [[nodiscard]] constexpr Real get(Property property) const noexcept {
        const Solution<Real>& at = *this;
        if (!at.wet) return first_.get(property, at.extrapolates);
        if (blends(property) && is_blended(at)) {
            const auto phases = [&](Property part) {
                return std::array{first_.get(part, at.extrapolates), vapour_.get(part, at.extrapolates)};
            };
            return blended(property, at.x, phases, EveryProperty{});
        }
        // Inside the dome only the lever rule reads the phases.
        const auto quality = numeric::primal(at.x);
        const bool both = mixes(property);
        const Real none(numeric::not_a_number);
        return wet_value<D>(at, property, both || quality == 0 ? first_.get(property, at.extrapolates) : none,
                            both || quality == 1 ? vapour_.get(property, at.extrapolates) : none,
                            EveryProperty{});
    }

    template <Property property>
    [[nodiscard]] MOLLIER_INLINE constexpr Real value() const noexcept {
        return get(property);
    }

private:
    EvaluatedPhase<D, Real> first_, vapour_;
};

}  // namespace detail

/// A state after one pass over its potential. Any number of properties then cost a few operations each.
template <detail::Description D, Number Real = double>
class Properties : public detail::NamedProperties<Properties<D, Real>, Real> {
    using Work = detail::Working<Real>;

public:
    MOLLIER_INLINE constexpr Properties(const detail::Solution<Work>& solution,
                                        const detail::Given<Work>& given) noexcept
        : given_(given), all_(solution) {}

    /// NaN where the property is not defined.
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Real get(Property property) const noexcept {
        if (Work known{}; detail::stored(all_, given_, property, known)) return known;
        return detail::untrapped<Real>([](const Properties* self, Property wanted)
                                           MOLLIER_INLINE_LAMBDA { return self->computed(wanted); },
                                       this, property);
    }

    template <Property property>
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Real value() const noexcept {
        detail::demand<D, property>();
        return get(property);
    }

private:
    [[nodiscard]] MOLLIER_INLINE constexpr Real computed(Property property) const noexcept {
        if (detail::of_isobar(property) && !all_.wet) return on_isobar(property);
        return of_state(property);
    }

    [[nodiscard]] MOLLIER_INLINE constexpr Work of_state(Property property) const noexcept {
        if constexpr (D::has_backward_equations) {
            if (detail::follows_inputs(property))
                return detail::reconciled<D>(property, given_, all_.p, all_.T,
                                             !all_.wet && detail::takes_density<D>(all_.branch), all_);
        }
        return all_.get(property);
    }

    [[nodiscard]] MOLLIER_PER_TARGET constexpr Work on_isobar(Property property) const noexcept {
        // Not through `get`: with recursion, a kernel's stack has no known size.
        Work h(0.0);
        if (property == Property::equilibrium_quality && !detail::stored(all_, given_, Property::h, h))
            h = of_state(Property::h);
        return detail::isobar_value<D>(property, all_.p, all_.T, h);
    }

    detail::Given<Work> given_;
    detail::EvaluatedSolution<D, Work> all_;
};

}  // namespace mollier
