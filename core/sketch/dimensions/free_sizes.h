#pragma once

#include "core/model/layout.h"

namespace gyradius {

/// One way in which the section can still change, and the dimension that would stop it.
struct FreeSize {
    Dimension dimension{};  ///< It has its place on the drawing, and does not drive.
    Outline moved{};        ///< The edges that move as that dimension alone changes, in the places that they go to.
};

/// Together they fix the section. Only the first `most` are worked out, and none for a section too intricate to read.
std::vector<FreeSize> freeSizesOf(const Document& document, const Layout& layout, std::size_t most);

}  // namespace gyradius
