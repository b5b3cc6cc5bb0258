#pragma once

#include "models/sampler.hpp"
#include "support/catch.hpp"
#include "support/table.hpp"

#include <cmath>
#include <cstdio>
#include <map>
#include <string>

namespace mollier::test {

/// The largest differences that a sweep finds, each under the leading cells of its row in a table of limits.
class Inconsistencies {
public:
    /// The state to which the next differences belong.
    void at(double p, double T) { here_ = {0, p, T}; }

    void record(const std::string& key, double value, double reference) {
        Found& found = found_[key];
        keep_larger(found.absolute, std::abs(value - reference));
        keep_larger(found.relative, std::abs(value / reference - 1));
    }

    /// Asserts that the row was swept and stays within `limit`. Returns the largest difference, in base SI.
    double check(const std::string& key, const Row& row, double limit) const {
        INFO(row);
        REQUIRE(found_.contains(key));
        const Worst& worst = row.text("unit") == "%" ? found_.at(key).relative : found_.at(key).absolute;
        const double in_printed_unit = worst.difference / Printed("1", row.text("unit")).si();
        std::printf("%-70s %9.3g %s, published %s\n", key.c_str(), in_printed_unit, row.text("unit").c_str(),
                    row.text(row.has("max") ? "max" : "permissible").c_str());
        CAPTURE(in_printed_unit, worst.p, worst.T);
        CHECK(worst.difference <= limit);
        return worst.difference;
    }

private:
    struct Worst {
        double difference = 0, p = 0, T = 0;
    };
    struct Found {
        Worst absolute, relative;
    };

    /// A NaN is kept as the worst of all.
    void keep_larger(Worst& worst, double difference) const {
        if (std::isnan(difference) || difference > worst.difference) worst = {difference, here_.p, here_.T};
    }

    std::map<std::string, Found> found_;
    Worst here_;
};

/// Uniform, but one in five lies on an end, where a fitted equation is at its worst.
inline double with_ends(Random& random, double low, double high) {
    const std::size_t choice = random.index(10);
    return choice == 0 ? low : choice == 1 ? high : random.uniform(low, high);
}

/// The largest number that rounds to the figure in this column.
inline double rounded_limit(const Row& row, const char* column) {
    const Printed figure(row.text(column), row.text("unit"));
    return figure.si() + figure.last_digit() / 2;
}

}  // namespace mollier::test
