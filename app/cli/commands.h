#pragma once

#include <QStringList>

class QTextStream;

namespace gyradius::cli {

enum ExitStatus { Success = 0, Refused = 1, Misused = 2 };

/// The arguments start with the program's name.
ExitStatus run(const QStringList& arguments, QTextStream& out, QTextStream& errors);

}  // namespace gyradius::cli
