#pragma once

#include "core/support/text.h"
#include "tests/support/sections.h"

namespace gyradius::test {

/// A section of one region. Semicolons part the equations. `members` are further members of the file, each followed by
/// a comma.
inline Document regionWith(std::string equations, const std::string& inside, const std::string& members = "") {
    replaceAll(equations, "; ", R"(", ")");
    return documentWith(members + R"("parts": [{"shape": "region", "curves": [")" + equations + R"("], "inside": [)" +
                        inside + "]}]");
}

}  // namespace gyradius::test
