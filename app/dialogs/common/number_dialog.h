#pragma once

#include "app/editor/editor.h"

class QWidget;

namespace gyradius {

struct NumberField {
    QString label;
    double value = 0;
    Units units = units::length;
};

/// Asks for numbers, shows their effect on the canvas as they are typed, and applies them as one step.
void askNumbers(QWidget* parent, Editor& editor, const QString& title, const std::vector<NumberField>& fields,
                const std::function<void(Document&, const Layout&, const std::vector<double>&)>& edit);

}  // namespace gyradius
