// The file whose compile time is measured.
#include <mollier/if97.hpp>

double temperature(double p, double h) {
    return mollier::IF97::from_ph(p, h).T();
}
