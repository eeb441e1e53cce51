#include "tests/support/plates.h"

#include "core/support/number_text.h"
#include "tests/support/sections.h"

namespace gyradius::test {

std::string platePart(Point low, Point high, const std::string& more) {
    return R"({"shape": "rectangle", "b": )" + numberText(high.x - low.x) + R"(, "h": )" + numberText(high.y - low.y) +
           R"(, "at": [)" + numberText(low.x) + "," + numberText(low.y) + "]" + more + "}";
}

Document twistedDocument(const std::string& parts, const std::string& question) {
    return documentWith(R"("parts": [)" + parts + R"(], "torsion": )" + question);
}

}  // namespace gyradius::test
