#pragma once

#include <mollier/numeric/hide_macros.hpp>

#include <mollier/spline/batch.hpp>
#include <mollier/spline/build.hpp>
#include <mollier/spline/state.hpp>
#include <mollier/thermo/quantity.hpp>
#include <mollier/thermo/typed_batch.hpp>

namespace mollier {

namespace detail::spline {

/// What may follow the two inputs. A table needs no hint, but takes one so that it can stand in for a model.
struct Extra {
    Options options;

    MOLLIER_INLINE Extra() noexcept = default;
    MOLLIER_INLINE Extra(Options given) noexcept : options(given) {}
    template <Number Real>
    MOLLIER_INLINE Extra(const SplineState<Real>& /*hint*/) noexcept {}
};

}  // namespace detail::spline

/// Cubic splines that stand in for a model: any of the headers, a fluid of your own, or an `AnyModel`.
///
///     const SplineTable<IAPWS95> table;
///     const auto [p, T] = table.from_vu(v, u).get<Property::p, Property::T>();
///
/// Only building a table allocates or throws. It never changes afterwards, so threads may share it, and its
/// copies share its splines. The model itself answers wherever the splines would miss their limits of error.
/// Bad input gives a status and NaN properties, as with a model.
template <std::copyable M>
requires requires(const M& model) {
    model.from_pT(model.p_max, model.T_max).properties();
}
class SplineTable : public detail::TypedBatch<SplineTable<M>> {
    using Extra = detail::spline::Extra;
    template <class A, class B>
    using StateFor = SplineState<Common<detail::NumberOf<A>, detail::NumberOf<B>>>;

public:
    using State = SplineState<>;

    /// Throws `SplineError` if the settings cannot be met.
    MOLLIER_PER_TARGET SplineTable() : SplineTable(SplineSettings{}) {}
    MOLLIER_PER_TARGET explicit SplineTable(const SplineSettings& settings) : SplineTable(M{}, settings) {}
    MOLLIER_PER_TARGET explicit SplineTable(const M& model, const SplineSettings& settings = {})
        : data_(detail::spline::build(detail::spline::source_of(model), settings)) {}

    // Moving copies, so that no table is ever empty.
    SplineTable(const SplineTable&) noexcept = default;
    SplineTable& operator=(const SplineTable&) noexcept = default;

    /// The settings, with every limit filled in.
    [[nodiscard]] MOLLIER_PER_TARGET SplineSettings settings() const noexcept {
        const detail::spline::Limits& range = data_->range;
        return {range.p.low, range.p.high, range.T.low, range.T.high, data_->tolerance};
    }

    /// Whether any state of the table has this property.
    [[nodiscard]] MOLLIER_PER_TARGET bool has(Property property) const noexcept {
        return detail::spline::property_status(*data_, Phase::liquid, false, property) !=
               Status::undefined_for_model;
    }

    /// The memory that the splines take.
    [[nodiscard]] MOLLIER_PER_TARGET std::size_t bytes() const noexcept { return data_->bytes(); }

    template <Inputs inputs, Number A, Number B>
    [[nodiscard]] MOLLIER_INLINE StateFor<A, B> from(const A& a, const B& b, Extra extra = {},
                                                     Extra more = {}) const& noexcept {
        static_assert(inputs == Inputs::vu || inputs == Inputs::rhou || inputs == Inputs::ph ||
                          inputs == Inputs::pT || inputs == Inputs::ps,
                      "a table takes (v,u), (rho,u), (p,h), (p,T) and (p,s)");
        using Real = detail::Working<A, B>;
        const auto find = [&]() MOLLIER_INLINE_LAMBDA {
            return detail::spline::flash_pair<inputs>(*data_, numeric::to_double(a), numeric::to_double(b),
                                                      extra.options | more.options);
        };
        if constexpr (std::same_as<Real, double>) {
            return {*data_, find};
        } else {
            return {*data_, [&] { return detail::spline::lift(*data_, find(), inputs, Real(a), Real(b)); }};
        }
    }

    /// For a pair that is chosen at run time. One that a table lacks has the status `invalid_options`.
    [[nodiscard]] MOLLIER_PER_TARGET State from(Inputs inputs, double a, double b, Extra extra = {},
                                                Extra more = {}) const& noexcept {
        return {*data_, [&] {
                    return detail::spline::flash_any(*data_, inputs, a, b, extra.options | more.options);
                }};
    }

    template <Argument<Dimension::specific_volume> A, Argument<Dimension::specific_energy> B>
    [[nodiscard]] MOLLIER_INLINE StateFor<A, B> from_vu(const A& v, const B& u, Extra extra = {},
                                                        Extra more = {}) const& noexcept {
        return from<Inputs::vu>(detail::number_of(v), detail::number_of(u), extra, more);
    }
    template <Argument<Dimension::density> A, Argument<Dimension::specific_energy> B>
    [[nodiscard]] MOLLIER_INLINE StateFor<A, B> from_rhou(const A& rho, const B& u, Extra extra = {},
                                                          Extra more = {}) const& noexcept {
        return from<Inputs::rhou>(detail::number_of(rho), detail::number_of(u), extra, more);
    }
    template <Argument<Dimension::pressure> A, Argument<Dimension::specific_energy> B>
    [[nodiscard]] MOLLIER_INLINE StateFor<A, B> from_ph(const A& p, const B& h, Extra extra = {},
                                                        Extra more = {}) const& noexcept {
        return from<Inputs::ph>(detail::number_of(p), detail::number_of(h), extra, more);
    }
    template <Argument<Dimension::pressure> A, Argument<Dimension::temperature> B>
    [[nodiscard]] MOLLIER_INLINE StateFor<A, B> from_pT(const A& p, const B& T, Extra extra = {},
                                                        Extra more = {}) const& noexcept {
        return from<Inputs::pT>(detail::number_of(p), detail::number_of(T), extra, more);
    }
    template <Argument<Dimension::pressure> A, Argument<Dimension::specific_entropy> B>
    [[nodiscard]] MOLLIER_INLINE StateFor<A, B> from_ps(const A& p, const B& s, Extra extra = {},
                                                        Extra more = {}) const& noexcept {
        return from<Inputs::ps>(detail::number_of(p), detail::number_of(s), extra, more);
    }

    /// A state reads the splines of its table, so a temporary table gives none: keep it in a variable.
    template <Inputs inputs = Inputs::vu, class... Arguments>
    void from(const Arguments&...) const&& = delete;
    template <class... Arguments>
    void from_vu(const Arguments&...) const&& = delete;
    template <class... Arguments>
    void from_rhou(const Arguments&...) const&& = delete;
    template <class... Arguments>
    void from_ph(const Arguments&...) const&& = delete;
    template <class... Arguments>
    void from_pT(const Arguments&...) const&& = delete;
    template <class... Arguments>
    void from_ps(const Arguments&...) const&& = delete;

    /// Many states at once, by the rules of <mollier/batch.hpp>, with one output for each property. Returns
    /// the number of states whose status is not ok.
    MOLLIER_PER_TARGET std::size_t batch(Inputs inputs, std::span<const double> a, std::span<const double> b,
                                         std::span<const Property> properties,
                                         std::span<const std::span<double>> outputs, Options options = {},
                                         std::span<Status> statuses = {}) const noexcept {
        return detail::spline::batch(*data_, {a, b, options, statuses}, {inputs, properties, outputs});
    }

    /// As in `table.batch<Inputs::vu, Property::p, Property::T>(v, u, {p, T})`.
    using detail::TypedBatch<SplineTable>::batch;

private:
    std::shared_ptr<const detail::spline::Data> data_;
};

}  // namespace mollier

#include <mollier/numeric/restore_macros.hpp>
