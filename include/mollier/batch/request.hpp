#pragma once

#include <mollier/numeric/traps.hpp>
#include <mollier/thermo/derivative.hpp>
#include <mollier/thermo/inputs.hpp>
#include <mollier/thermo/options.hpp>
#include <span>

// What every kind of batch does alike: it checks its arrays, and shares them out in blocks. The threads start
// in the user's file, if that is built with OpenMP, so `mollier::compiled` needs none.
namespace mollier::detail {

/// The arguments of a batch. The outputs are those of the properties, and then those of the derivatives.
struct Request {
    Inputs inputs;
    std::span<const double> a, b;
    std::span<const Property> properties;
    std::span<const Derivative> derivatives;
    std::span<const std::span<double>> outputs;
    Options options;
    std::span<Status> statuses;
};

/// A whole number of any batch's chunks, so that threads cannot change a result.
inline constexpr std::size_t block_size = 2048;

/// Calls f(offset, count) for each part of a range, and adds up the results.
template <Callable<std::size_t, std::size_t> F>
std::size_t sum_over_parts(std::size_t first, std::size_t size, std::size_t part, const F& f) noexcept {
    std::size_t sum = 0;
    for (std::size_t done = 0; done < size; done += part)
        sum += f(first + done, size - done < part ? size - done : part);
    return sum;
}

/// Adds up the failures f(offset, count) of the blocks of a batch. No trap fires in a block, on whichever
/// thread it runs. A batch that is malformed fails in every state, and at least one, without touching an
/// output. `fits` says whether any arrays beside those of the request have its length.
template <Callable<std::size_t, std::size_t> F>
std::size_t drive(const Request& request, const F& f, bool fits = true) noexcept {
    const std::size_t size = request.a.size();
    fits = fits && request.b.size() == size &&
           (request.statuses.empty() || request.statuses.size() == size) &&
           request.outputs.size() == request.properties.size() + request.derivatives.size();
    for (const std::span<double> output : request.outputs)
        fits = fits && output.size() == size;
    if (!fits || static_cast<std::size_t>(request.inputs) >= input_count) {
        for (Status& status : request.statuses)
            status = fits ? Status::invalid_options : Status::size_mismatch;
        const std::size_t longer = size < request.b.size() ? request.b.size() : size;
        return longer > 0 ? longer : 1;
    }
    const auto block = [&f](std::size_t offset, std::size_t count) {
        return numeric::detail::untrapped([&f](std::size_t first, std::size_t n) { return f(first, n); },
                                          offset, count);
    };
#if defined(_OPENMP)
    if (request.options.has(parallel) && size >= 2 * block_size) {
        std::size_t sum = 0;
#pragma omp parallel for schedule(dynamic) reduction(+ : sum)
        for (std::ptrdiff_t b = 0; b < static_cast<std::ptrdiff_t>((size + block_size - 1) / block_size);
             ++b) {
            const std::size_t offset = static_cast<std::size_t>(b) * block_size;
            sum += block(offset, size - offset < block_size ? size - offset : block_size);
        }
        return sum;
    }
#endif
    return sum_over_parts(0, size, block_size, block);
}

/// The same for the saturation line, which has one input and one output.
template <Callable<std::size_t, std::size_t> F>
std::size_t drive(std::span<const double> input, std::span<double> output, Options options,
                  const F& f) noexcept {
    return drive({Inputs::Tx, input, input, {}, {}, {}, options, {}}, f, output.size() == input.size());
}

}  // namespace mollier::detail
