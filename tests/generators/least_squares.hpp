#pragma once

#include <cmath>
#include <cstddef>
#include <vector>

namespace mollier::test {

using Vector = std::vector<long double>;

/// The x that minimises |A x - b|, by Gram-Schmidt on the columns of A.
inline Vector least_squares(std::vector<Vector> columns, Vector b) {
    const auto dot = [](const Vector& u, const Vector& v) {
        long double sum = 0;
        for (std::size_t i = 0; i < u.size(); ++i)
            sum += u[i] * v[i];
        return sum;
    };
    const std::size_t count = columns.size();
    columns.push_back(std::move(b));
    std::vector<Vector> upper(count, Vector(count + 1));
    for (std::size_t k = 0; k < count; ++k) {
        const long double norm = dot(columns[k], columns[k]);
        for (std::size_t j = k + 1; j <= count; ++j) {
            upper[k][j] = dot(columns[k], columns[j]) / norm;
            for (std::size_t i = 0; i < columns[j].size(); ++i)
                columns[j][i] -= upper[k][j] * columns[k][i];
        }
    }
    Vector x(count);
    for (std::size_t k = count; k-- > 0;) {
        x[k] = upper[k][count];
        for (std::size_t j = k + 1; j < count; ++j)
            x[k] -= upper[k][j] * x[j];
    }
    return x;
}

}  // namespace mollier::test
