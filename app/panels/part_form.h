#pragma once

#include "app/panels/form.h"

namespace gyradius {

/// Fills the form with the fields of the selected part, or of the selected dimension.
void showSelection(Form& form, Editor& editor);

/// The density, thickness and modulus of a part, as far as the document's topics use them.
void addMaterialFields(Form& form, Editor& editor, PartId id);

}  // namespace gyradius
