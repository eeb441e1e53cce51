#pragma once

#include "core/model/layout.h"

namespace gyradius {

/// The snaps and typed sizes that gave way in one edit. Their anchors are valid in the document after it.
struct Overruled {
    struct TypedSize {
        Dimension size{};
        double was = 0;  ///< What it measured before.
    };
    std::vector<Relation> snaps{};
    std::vector<TypedSize> sizes{};

    bool empty() const { return snaps.empty() && sizes.empty(); }
};

/// What was deleted with its part or its corner is not among them, nor is a typed size whose place a dimension took.
Overruled overruledBetween(const Document& before, const Layout& was, const Document& after, const Layout& now);

}  // namespace gyradius
