#pragma once

#include "app/text/display.h"
#include "core/model/document.h"

namespace gyradius {

QString shapeName(std::string_view id);
/// Empty for a family that is not drawn.
QString familyName(Shape::Family family);
/// What a key of a shape means, for a field's label.
QString keyName(const Shape& shape, std::string_view key);
/// The key as handbooks write it, in rich text.
QString keySymbol(std::string_view key);
QString unitName(Unit unit);
/// "a force" for the SI unit "N".
QString quantityName(std::string_view siUnit);
QString dimensionName(Dimension::Kind kind);
QString relationName(Relation::Kind kind);

/// The user's name for the part, or else its shape.
QString partTitle(const PartRef& part);
/// For use within a sentence.
QString partPhrase(const PartRef& part);

}  // namespace gyradius
