#pragma once

namespace gyradius {

/// More digits than a double, where the processor has them. With MSVC and on Apple silicon it has none, and
/// GYRADIUS_PLAIN_DOUBLE tests that elsewhere.
#ifdef GYRADIUS_PLAIN_DOUBLE
using Wide = double;
#else
using Wide = long double;
#endif

}  // namespace gyradius
