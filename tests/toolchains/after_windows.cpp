// The library after <windows.h>, with the macros that only Microsoft's edition of it leaves defined.

#include <bits/stdc++.h>
#include <windows.h>

#undef min
#undef max
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#define small char

#include <mollier/any_model.hpp>
#include <mollier/mollier.hpp>
#include <mollier/spline_table.hpp>

static_assert(mollier::IF97::from_ph(3e6, 500e3, mollier::exact | mollier::clamp).ok());
