#pragma once

#include "app/editor/editor.h"

class QWidget;

namespace gyradius {

/// Starts at the size of that name, if one is given. Empty if the user cancels.
std::optional<RolledSize> chooseRolledSize(QWidget* parent, const std::string& present);
void showSizing(QWidget* parent, Editor& editor);

}  // namespace gyradius
