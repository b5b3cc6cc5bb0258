#pragma once

#include <mollier/thermo/inputs.hpp>
#include <mollier/thermo/quantity.hpp>
#include <mollier/thermo/state.hpp>

namespace mollier::detail {

/// Gives a model with `from<Inputs>()` a function for each input pair. After the two inputs may follow
/// `Options`, a nearby state as a hint, or both.
template <class Self, Description D>
class NamedInputs {
    template <class A, class B>
    using Result = State<D, Common<NumberOf<A>, NumberOf<B>>>;

public:
    template <Argument<Dimension::pressure> A, Argument<Dimension::temperature> B, Extra<D> E = Nothing,
              Extra<D> F = Nothing>
    [[nodiscard]] MOLLIER_INLINE static constexpr Result<A, B>
    from_pT(const A& p, const B& T, const E& extra = {}, const F& more = {}) noexcept {
        return Self::template from<Inputs::pT>(number_of(p), number_of(T), extra, more);
    }

    template <Argument<Dimension::pressure> A, Argument<Dimension::specific_energy> B, Extra<D> E = Nothing,
              Extra<D> F = Nothing>
    [[nodiscard]] MOLLIER_INLINE static constexpr Result<A, B>
    from_ph(const A& p, const B& h, const E& extra = {}, const F& more = {}) noexcept {
        return Self::template from<Inputs::ph>(number_of(p), number_of(h), extra, more);
    }

    template <Argument<Dimension::pressure> A, Argument<Dimension::specific_entropy> B, Extra<D> E = Nothing,
              Extra<D> F = Nothing>
    [[nodiscard]] MOLLIER_INLINE static constexpr Result<A, B>
    from_ps(const A& p, const B& s, const E& extra = {}, const F& more = {}) noexcept {
        return Self::template from<Inputs::ps>(number_of(p), number_of(s), extra, more);
    }

    template <Argument<Dimension::specific_energy> A, Argument<Dimension::specific_entropy> B,
              Extra<D> E = Nothing, Extra<D> F = Nothing>
    [[nodiscard]] MOLLIER_INLINE static constexpr Result<A, B>
    from_hs(const A& h, const B& s, const E& extra = {}, const F& more = {}) noexcept {
        return Self::template from<Inputs::hs>(number_of(h), number_of(s), extra, more);
    }

    template <Argument<Dimension::pressure> A, Argument<Dimension::none> B, Extra<D> E = Nothing,
              Extra<D> F = Nothing>
    [[nodiscard]] MOLLIER_INLINE static constexpr Result<A, B>
    from_px(const A& p, const B& x, const E& extra = {}, const F& more = {}) noexcept {
        return Self::template from<Inputs::px>(number_of(p), number_of(x), extra, more);
    }

    template <Argument<Dimension::temperature> A, Argument<Dimension::none> B, Extra<D> E = Nothing,
              Extra<D> F = Nothing>
    [[nodiscard]] MOLLIER_INLINE static constexpr Result<A, B>
    from_Tx(const A& T, const B& x, const E& extra = {}, const F& more = {}) noexcept {
        return Self::template from<Inputs::Tx>(number_of(T), number_of(x), extra, more);
    }

    template <Argument<Dimension::pressure> A, Argument<Dimension::specific_volume> B, Extra<D> E = Nothing,
              Extra<D> F = Nothing>
    [[nodiscard]] MOLLIER_INLINE static constexpr Result<A, B>
    from_pv(const A& p, const B& v, const E& extra = {}, const F& more = {}) noexcept {
        return Self::template from<Inputs::pv>(number_of(p), number_of(v), extra, more);
    }

    template <Argument<Dimension::pressure> A, Argument<Dimension::specific_energy> B, Extra<D> E = Nothing,
              Extra<D> F = Nothing>
    [[nodiscard]] MOLLIER_INLINE static constexpr Result<A, B>
    from_pu(const A& p, const B& u, const E& extra = {}, const F& more = {}) noexcept {
        return Self::template from<Inputs::pu>(number_of(p), number_of(u), extra, more);
    }

    template <Argument<Dimension::temperature> A, Argument<Dimension::specific_volume> B,
              Extra<D> E = Nothing, Extra<D> F = Nothing>
    [[nodiscard]] MOLLIER_INLINE static constexpr Result<A, B>
    from_Tv(const A& T, const B& v, const E& extra = {}, const F& more = {}) noexcept {
        return Self::template from<Inputs::Tv>(number_of(T), number_of(v), extra, more);
    }

    template <Argument<Dimension::temperature> A, Argument<Dimension::specific_entropy> B,
              Extra<D> E = Nothing, Extra<D> F = Nothing>
    [[nodiscard]] MOLLIER_INLINE static constexpr Result<A, B>
    from_Ts(const A& T, const B& s, const E& extra = {}, const F& more = {}) noexcept {
        return Self::template from<Inputs::Ts>(number_of(T), number_of(s), extra, more);
    }

    template <Argument<Dimension::temperature> A, Argument<Dimension::specific_energy> B,
              Extra<D> E = Nothing, Extra<D> F = Nothing>
    [[nodiscard]] MOLLIER_INLINE static constexpr Result<A, B>
    from_Th(const A& T, const B& h, const E& extra = {}, const F& more = {}) noexcept {
        return Self::template from<Inputs::Th>(number_of(T), number_of(h), extra, more);
    }

    template <Argument<Dimension::specific_volume> A, Argument<Dimension::specific_energy> B,
              Extra<D> E = Nothing, Extra<D> F = Nothing>
    [[nodiscard]] MOLLIER_INLINE static constexpr Result<A, B>
    from_vu(const A& v, const B& u, const E& extra = {}, const F& more = {}) noexcept {
        return Self::template from<Inputs::vu>(number_of(v), number_of(u), extra, more);
    }

    template <Argument<Dimension::specific_volume> A, Argument<Dimension::specific_energy> B,
              Extra<D> E = Nothing, Extra<D> F = Nothing>
    [[nodiscard]] MOLLIER_INLINE static constexpr Result<A, B>
    from_vh(const A& v, const B& h, const E& extra = {}, const F& more = {}) noexcept {
        return Self::template from<Inputs::vh>(number_of(v), number_of(h), extra, more);
    }

    template <Argument<Dimension::specific_volume> A, Argument<Dimension::specific_entropy> B,
              Extra<D> E = Nothing, Extra<D> F = Nothing>
    [[nodiscard]] MOLLIER_INLINE static constexpr Result<A, B>
    from_vs(const A& v, const B& s, const E& extra = {}, const F& more = {}) noexcept {
        return Self::template from<Inputs::vs>(number_of(v), number_of(s), extra, more);
    }

    template <Argument<Dimension::specific_energy> A, Argument<Dimension::none> B, Extra<D> E = Nothing,
              Extra<D> F = Nothing>
    [[nodiscard]] MOLLIER_INLINE static constexpr Result<A, B>
    from_hx(const A& h, const B& x, const E& extra = {}, const F& more = {}) noexcept {
        return Self::template from<Inputs::hx>(number_of(h), number_of(x), extra, more);
    }

    template <Argument<Dimension::specific_entropy> A, Argument<Dimension::none> B, Extra<D> E = Nothing,
              Extra<D> F = Nothing>
    [[nodiscard]] MOLLIER_INLINE static constexpr Result<A, B>
    from_sx(const A& s, const B& x, const E& extra = {}, const F& more = {}) noexcept {
        return Self::template from<Inputs::sx>(number_of(s), number_of(x), extra, more);
    }

    template <Argument<Dimension::specific_volume> A, Argument<Dimension::none> B, Extra<D> E = Nothing,
              Extra<D> F = Nothing>
    [[nodiscard]] MOLLIER_INLINE static constexpr Result<A, B>
    from_vx(const A& v, const B& x, const E& extra = {}, const F& more = {}) noexcept {
        return Self::template from<Inputs::vx>(number_of(v), number_of(x), extra, more);
    }

    template <Argument<Dimension::pressure> A, Argument<Dimension::density> B, Extra<D> E = Nothing,
              Extra<D> F = Nothing>
    [[nodiscard]] MOLLIER_INLINE static constexpr Result<A, B>
    from_prho(const A& p, const B& rho, const E& extra = {}, const F& more = {}) noexcept {
        return Self::template from<Inputs::prho>(number_of(p), number_of(rho), extra, more);
    }

    template <Argument<Dimension::temperature> A, Argument<Dimension::density> B, Extra<D> E = Nothing,
              Extra<D> F = Nothing>
    [[nodiscard]] MOLLIER_INLINE static constexpr Result<A, B>
    from_Trho(const A& T, const B& rho, const E& extra = {}, const F& more = {}) noexcept {
        return Self::template from<Inputs::Trho>(number_of(T), number_of(rho), extra, more);
    }

    template <Argument<Dimension::density> A, Argument<Dimension::specific_energy> B, Extra<D> E = Nothing,
              Extra<D> F = Nothing>
    [[nodiscard]] MOLLIER_INLINE static constexpr Result<A, B>
    from_rhou(const A& rho, const B& u, const E& extra = {}, const F& more = {}) noexcept {
        return Self::template from<Inputs::rhou>(number_of(rho), number_of(u), extra, more);
    }
};

}  // namespace mollier::detail
