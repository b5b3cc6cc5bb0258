#pragma once

#include <mollier/thermo/inputs.hpp>
#include <mollier/thermo/options.hpp>

// A function `from_*` for each pair, which checks the kinds of its two arguments. After those may follow
// `Options`, a nearby state as a hint, or both.
namespace mollier::detail {

template <class T, Property property>
concept InputFor = Argument<T, traits(property).kind>;

// NOLINTBEGIN(bugprone-macro-parentheses)
/// For a model with a static `from<Inputs>()`, whose state in a number type is `States::In<Real>`.
template <class Self, class States>
requires std::is_class_v<Self> && Value<typename States::template In<double>>
struct NamedInputs {
#define MOLLIER_FROM(a, b, ...)                                                                              \
    template <InputFor<Property::a> A, InputFor<Property::b> B, Value E = Nothing, Value F = Nothing>        \
    [[nodiscard]] MOLLIER_INLINE static constexpr                                                            \
        typename States::template In<Common<NumberOf<A>, NumberOf<B>>>                                       \
            from_##a##b(const A& a, const B& b, const E& extra = {}, const F& more = {}) noexcept {          \
        return Self::template from<Inputs::a##b>(number_of(a), number_of(b), extra, more);                   \
    }
    MOLLIER_FOR_EACH_PAIR(MOLLIER_FROM)
#undef MOLLIER_FROM
};

/// For an object with such a member. `Face` names its `State<Real>` and the type `Extra` of what may follow
/// the inputs, and says what it `takes` and whether it `lends` its states data that must outlive them.
template <class Self, class Face>
requires std::is_class_v<Self> && Value<typename Face::Extra>
class NamedInputsOf {
    using Extra = typename Face::Extra;

public:
#define MOLLIER_FROM(a, b, ...)                                                                              \
    template <InputFor<Property::a> A, InputFor<Property::b> B,                                              \
              Number Real = Common<NumberOf<A>, NumberOf<B>>>                                                \
    requires(Face::template takes<Inputs::a##b, Real>) [[nodiscard]] MOLLIER_INLINE constexpr                \
        typename Face::template State<Real>                                                                  \
            from_##a##b(const A& a, const B& b, Extra extra = {}, Extra more = {}) const& noexcept {         \
        return static_cast<const Self&>(*this).template from<Inputs::a##b>(number_of(a), number_of(b),       \
                                                                           extra, more);                     \
    }                                                                                                        \
    template <Value... Arguments>                                                                            \
    requires(Face::lends) void from_##a##b(const Arguments&...) const&& = delete;
    MOLLIER_FOR_EACH_PAIR(MOLLIER_FROM)
#undef MOLLIER_FROM
};
// NOLINTEND(bugprone-macro-parentheses)

}  // namespace mollier::detail
