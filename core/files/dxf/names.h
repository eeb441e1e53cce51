#pragma once

#include <string>
#include <string_view>

namespace gyradius::dxf {

/// A name as UTF-8. What is not UTF-8 already is in the code page, as $DWGCODEPAGE gives it. \U+ escapes are resolved.
std::string decodeName(std::string_view bytes, std::string_view codePage);

/// What names suggest, in the languages in which drawings are commonly made. Each takes a name in folded case.
bool namesBrokenLine(std::string_view linetype);
/// Lettering, dimensions, marks and construction lines.
bool namesAnnotation(std::string_view layer);
/// Holes, ducts and other voids.
bool namesVoid(std::string_view layer);
/// Bars, stirrups and tendons.
bool namesReinforcement(std::string_view layer);
/// Those, or any other material.
bool namesMaterial(std::string_view layer);
/// A sheet's border or title block.
bool namesSheet(std::string_view layer);

}  // namespace gyradius::dxf
