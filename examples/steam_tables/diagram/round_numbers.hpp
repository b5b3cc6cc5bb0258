#pragma once

#include <vector>

namespace mollier::cli {

/// The smallest step of 1, 2 or 5 times a power of ten that is at least `least`.
double round_step(double least);

/// The multiples of `step` from `low` to `high`.
std::vector<double> multiples(double low, double high, double step);

/// Round numbers from `low` to `high` > 0, about evenly spaced in their logarithm and at most `per_decade`.
std::vector<double> round_ratios(double low, double high, double per_decade);

/// Orders numbers from round to less so: 0, 1, 5, 2, 3, 1.5, 1.2, 1.1, 1.05.
int unroundness(double number);

}  // namespace mollier::cli
