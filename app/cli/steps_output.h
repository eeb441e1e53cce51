#pragma once

#include "app/text/display.h"
#include "core/results/results.h"

namespace gyradius::cli {

/// One line, with each quantity that leads to what is asked.
QString stepsAsJson(const QString& file, const Document& document, const Results& results, const Display& display);

}  // namespace gyradius::cli
