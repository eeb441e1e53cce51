#include "core/sizing/conditions.h"

#include "core/results/rows.h"

namespace gyradius {

Scope scopeWithResults(const Results& results) {
    const Scope& own = results.layout.scope;
    Scope scope = own;
    for (const auto& [name, value] : own.names) scope.names["parameters." + name] = value;
    for (const auto& [name, measured] : own.measured) scope.measured["parameters." + name] = measured;
    for (const Row& row : rowsOf(results)) {
        scope.names[row.key] = row.value;
        scope.measured[row.key] = {row.units(), true};
    }
    return scope;
}

}  // namespace gyradius
