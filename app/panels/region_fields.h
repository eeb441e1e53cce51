#pragma once

#include "app/panels/form.h"

namespace gyradius {

/// The equations of a region, and its point.
void addRegionFields(Form& form, Editor& editor, const Part& part);

}  // namespace gyradius
