#pragma once

#include "app/drawing/flow/derivation_figures.h"
#include "core/diagnostics/diagnostic.h"

namespace gyradius {

/// Why a theorem holds. In its mathematics, ~ is the sign of the product of inertia, ! the other sign, and @ the symbol
/// of the polar moment.
struct Derivation {
    struct Line {
        QString reason;
        std::string equation;
    };
    TopicWord word;  ///< Of the remark that states it.
    QString title;
    Sketch sketch;
    std::vector<Line> lines;
};

}  // namespace gyradius
