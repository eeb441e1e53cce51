#pragma once

#include "app/text/display.h"
#include "app/text/plain_math.h"
#include "core/working/checking/check.h"

namespace gyradius {

QString describe(const Mistake& mistake, const Results& results, const Display& display,
                 Scripts scripts = Scripts::Plain);
/// For all who made it.
QString describe(Slip slip);
/// "Read as 101.3 MPa."
QString readingOf(const Answer& answer, const Verdict& verdict);

}  // namespace gyradius
