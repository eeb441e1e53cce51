#pragma once

#include "app/editor/editor.h"
#include "core/files/outlines/import.h"

class QWidget;

namespace gyradius {

struct Opened {
    State state{};
    std::vector<Diagnostic> warnings{};
};

/// Shows a drawing or a table, and lets the user choose its pieces, layers, unit and scale. `readLayers` reads it again
/// with those layers alone. The state is empty if the user cancels.
Opened previewImport(QWidget* parent, const QString& name, Import import,
                     const std::function<Import(const std::set<std::string>&)>& readLayers);

}  // namespace gyradius
