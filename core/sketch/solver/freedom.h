#pragma once

#include "core/model/layout.h"

namespace gyradius {

/// How far the dimensions and relations fix the section.
struct Freedom {
    std::optional<int> ways{};       ///< In which the key points can still move, if anything constrains them.
    int sizes = 0;                   ///< Those of them that do more than move the whole section.
    std::vector<bool> references{};  ///< For each dimension, whether it repeats others.

    bool isReference(std::size_t dimension) const { return dimension < references.size() && references[dimension]; }
};

Freedom freedomOf(const Document& document, const Layout& layout);

/// Indices into the document's lists.
struct Constraints {
    std::vector<std::size_t> dimensions{};
    std::vector<std::size_t> relations{};
    bool operator==(const Constraints&) const = default;
};

/// What a reference dimension repeats.
Constraints repeatedBy(const Document& document, const Layout& layout, std::size_t dimension);
/// The edges that can still move against the rest, in the drawing's coordinates.
Outline freeEdgesOf(const Document& document, const Layout& layout);

}  // namespace gyradius
