#pragma once

#include "app/panels/form.h"
#include "app/panels/materials.h"

namespace gyradius {

/// Fills the form with the fields of the selected part, or of the selected dimension.
void showSelection(Form& form, Editor& editor);

/// The properties of a part that the document's topics use.
std::vector<MaterialField> materialFieldsOf(const State& state, const Part& part);
void addMaterialFields(Form& form, Editor& editor, const Part& part);

}  // namespace gyradius
