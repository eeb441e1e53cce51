#pragma once

#include <QString>
#include <functional>
#include <string_view>

class QWidget;

namespace gyradius {

/// Asks for a table that a spreadsheet saved, and gives its bytes to `use`. Shows a refusal with the file's name.
/// Returns the name, unless the user cancelled or it was refused.
QString useTableFile(QWidget* parent, const QString& title, const std::function<void(std::string_view)>& use);

}  // namespace gyradius
