// expect: no_unit_has_this_symbol
#include <mollier/units.hpp>

int main() {
    return mollier::units::named("furlong").factor > 0 ? 0 : 1;
}
