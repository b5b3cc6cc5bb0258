#pragma once

// The release. MOLLIER_VERSION_NUMBER is 10100 for 1.1.0.
#define MOLLIER_VERSION_MAJOR 1
#define MOLLIER_VERSION_MINOR 1
#define MOLLIER_VERSION_PATCH 0
#define MOLLIER_VERSION_NUMBER                                                                               \
    (MOLLIER_VERSION_MAJOR * 10000 + MOLLIER_VERSION_MINOR * 100 + MOLLIER_VERSION_PATCH)
