#pragma once

#include "core/model/document.h"

#include <QString>
#include <array>

namespace gyradius {

/// It has a file in resources/practice for each level.
struct Skill {
    const char* stem;
    const char* untranslatedName;

    /// From 1. With its exercise, from which a fresh figure is drawn.
    Document problemAt(int level) const;
};

inline constexpr int levelCount = 3;

const std::array<Skill, 8>& skills();

}  // namespace gyradius
