#include <mollier/if97.hpp>

#include <cmath>

/// The first state of the book's Table 2.5.
int main() {
    return std::abs(mollier::IF97::from_pT(3e6, 300).h() - 115331.273) < 0.0005 ? 0 : 1;
}
