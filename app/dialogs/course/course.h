#pragma once

#include "app/editor/editor.h"

class QWidget;

namespace gyradius {

void showPractice(QWidget* parent, const Editor& editor);

}  // namespace gyradius
