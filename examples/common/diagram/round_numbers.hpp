#pragma once

#include <vector>

namespace mollier::front {

/// The smallest step of 1, 2 or 5 times a power of ten that is at least `least`.
double round_step(double least);

/// The multiples of `step` from `low` to `high`.
std::vector<double> multiples(double low, double high, double step);

/// Round numbers from `low` to `high` > 0, about evenly spaced in their logarithm and at most `per_decade`.
std::vector<double> round_ratios(double low, double high, double per_decade);

bool is_multiple(double number, double step);

/// The step of the heavier lines among those of a round step: 5 for 1, and 10 for 2 and 5.
double heavy_step(double step);

/// The finite ones among some numbers, by rank.
class Spread {
public:
    explicit Spread(std::vector<double> values);

    bool empty() const { return values_.empty(); }
    double count() const { return static_cast<double>(values_.size()); }
    /// The number that this share of the others is below.
    double at(double share) const { return values_[static_cast<std::size_t>(share * (count() - 1))]; }
    Spread magnitudes() const;
    /// Whether the numbers are positive, and a logarithmic scale suits them.
    bool spans_decades() const { return at(0) > 0 && at(0.95) > 30 * at(0.05); }

private:
    std::vector<double> values_;
};

}  // namespace mollier::front
