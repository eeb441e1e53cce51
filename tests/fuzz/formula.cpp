#include "core/formula/explicit_curve.h"
#include "core/shapes/graph.h"
#include "core/working/typesetting/math_text.h"
#include "tests/fuzz/target.h"

using namespace gyradius;

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzz::attempt(data, size, [](const std::string& bytes) {
        const Formula formula(withDecimalPoints(bytes));
        math::typeset(formula);
        const Scope scope{Unit::Inch, {{"a", 2}}, ForceUnit::Kip};
        graphOf(Function::of(explicitCurve(Value::parse(formula.text()), scope, "x"), scope, {"x"}), -1, 2, "x");
    });
}
