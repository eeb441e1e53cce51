#pragma once

#include "core/model/document.h"

namespace gyradius {

/// A document as read, with what the reader has to say about the file.
struct Loaded {
    Document document{};
    std::vector<Diagnostic> warnings{};
};

}  // namespace gyradius
