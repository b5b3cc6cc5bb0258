// expect: from_pT
#include <mollier/if97.hpp>
#include <mollier/units.hpp>

using namespace mollier::literals;

int main() {
    return mollier::IF97::from_pT(540_degC, 160_bar).ok() ? 0 : 1;
}
