#pragma once

#include "core/results/results.h"

namespace gyradius {

/// A part that overlapped another, or a hole that reached beyond the material, in one variant but not in the original.
/// The next variant tends to fail in the same place, and a few parts are enough to show that it does.
class Clash {
public:
    /// The largest one, if there is any. `original` and `variant` are the results of the two.
    static std::optional<Clash> between(const Document& document, const Results& original, const Results& variant);

    /// True only if the whole section would have the clash as well.
    bool recursWith(const Document& document, const std::vector<Parameter>& values) const;

private:
    /// The document with only the parts that matter, and those to which they are attached.
    Document excerptOf(const Document& document) const;

    std::vector<PartId> parts_;  ///< In order. The last is the one that clashes.
    double leastArea_ = 0;
    std::optional<Document> excerpt_;  ///< Kept if no dimension ties those parts to the others.
};

}  // namespace gyradius
