#pragma once

#include "app/report/report.h"

namespace gyradius {

/// "light", "dark", or empty to follow the desktop. It holds for every window, and is remembered.
QString chosenTheme();
void chooseTheme(const QString& name);

/// The application's name, icon, language and look, from the settings.
void setUpApplication();

Display savedDisplay();
void saveDisplay(const Display& display);

}  // namespace gyradius
