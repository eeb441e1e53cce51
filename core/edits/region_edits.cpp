#include "core/edits/region_edits.h"

#include "core/edits/document_edits.h"
#include "core/model/layout.h"
#include "core/support/number_text.h"

namespace gyradius {

Value enterCurve(std::string_view typed, const Scope& scope) {
    Value curve = enterGraph(typed);
    curve.resolve(scope, {"x", "y"});
    if (curve.isEquation() || curve.uses("x") == curve.uses("y")) return curve;
    // Of x(y) = y², the left side has been taken off.
    if (curve.uses("y") && typed.find('=') == std::string_view::npos) return curve;
    return Value::parse((curve.uses("x") ? "y = " : "x = ") + curve.text());
}

void setCurve(Document& document, PartId region, std::size_t index, std::string_view typed) {
    std::vector<Value>& equations = document.find(region)->equations;
    if (!trimmed(typed).empty())
        (index < equations.size() ? equations[index] : equations.emplace_back()) = enterCurve(typed, scopeOf(document));
    else if (index < equations.size()) equations.erase(equations.begin() + static_cast<std::ptrdiff_t>(index));
}

}  // namespace gyradius
