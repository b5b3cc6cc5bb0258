#include "common/diagram/round_numbers.hpp"

#include <algorithm>
#include <cmath>

namespace mollier::front {
namespace {

constexpr double slack = 1e-9;

double power_of_ten_below(double x) {
    return std::pow(10.0, std::floor(std::log10(x) + slack));
}

}  // namespace

double round_step(double least) {
    const double power = power_of_ten_below(least);
    for (const double factor : {1, 2, 5}) {
        if (factor * power >= least * (1 - slack)) return factor * power;
    }
    return 10 * power;
}

std::vector<double> multiples(double low, double high, double step) {
    std::vector<double> values;
    if (!(step > 0)) return values;
    const double first = std::ceil(low / step - slack);
    const double count = std::floor(high / step + slack) - first + 1;
    for (int i = 0; i < count && i < 10000; ++i)
        values.push_back((first + i) * step);
    return values;
}

std::vector<double> round_ratios(double low, double high, double per_decade) {
    const std::vector<double> series[] = {
        {1}, {1, 3}, {1, 2, 5}, {1, 1.5, 2, 3, 5, 7}, {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8}};
    const std::vector<double>* factors = &series[0];
    for (const std::vector<double>& denser : series) {
        if (static_cast<double>(denser.size()) <= per_decade) factors = &denser;
    }
    std::vector<double> values;
    const double stride = std::ceil(0.7 / per_decade);
    for (const double exponent : multiples(std::log10(low) - 1, std::log10(high), stride)) {
        for (const double factor : *factors) {
            const double value = factor * std::pow(10.0, exponent);
            if (value >= low * (1 - slack) && value <= high * (1 + slack)) values.push_back(value);
        }
    }
    return values;
}

bool is_multiple(double number, double step) {
    return std::abs(std::remainder(number, step)) < 1e-4 * step;
}

double heavy_step(double step) {
    return is_multiple(std::log10(step), 1) ? 5 * step : 10 * power_of_ten_below(step);
}

Spread::Spread(std::vector<double> values) : values_(std::move(values)) {
    std::erase_if(values_, [](double value) { return !std::isfinite(value); });
    std::sort(values_.begin(), values_.end());
}

Spread Spread::magnitudes() const {
    std::vector<double> sizes = values_;
    for (double& size : sizes)
        size = std::abs(size);
    return Spread(std::move(sizes));
}

}  // namespace mollier::front
