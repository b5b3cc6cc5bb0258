#include "bind.hpp"

#include <mollier/sato1966.hpp>

namespace mollier::c_api {

// The two forms share most of their code.
constinit const Functions sato1966_functions = Binding<Sato1966>::functions();
constinit const Functions sato1966_canonical_functions = Binding<Sato1966Canonical>::functions();

}  // namespace mollier::c_api
