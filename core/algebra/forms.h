#pragma once

#include <algorithm>
#include <ginac/ex.h>

/// GiNaC orders terms by chance, and the order decides whether a bracket is a − b or −(b − a). These give the same
/// either way, so that a formula is written the same every time.
namespace gyradius::algebra {

using GiNaC::ex;

template <class Test>
bool anyPart(const ex& e, const Test& test) {
    return test(e) || std::any_of(e.begin(), e.end(), [&](const ex& part) { return anyPart(part, test); });
}

/// The terms of a sum, or else the formula alone.
std::vector<ex> termsOf(const ex& formula);
/// A count of its letters, numbers and operations. A minus sign counts for nothing.
std::size_t weightOf(const ex& formula);
/// Expanded, with (a + b)^(3/2) as a √(a + b) + b √(a + b).
ex multipliedOut(const ex& formula);
/// Of an expanded formula: shortened by sin² + cos² = 1.
ex withPythagoras(ex polynomial);

}  // namespace gyradius::algebra
