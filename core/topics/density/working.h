#pragma once

#include "core/topics/density/density.h"
#include "core/working/chapters/chapters.h"

namespace gyradius::density {

/// A part's density as a given. Nothing if it has none, or if it varies over the part.
std::optional<Expr> uniformDensityOf(Worksheet& sheet, std::size_t part);
/// Nothing unless every solid has that one.
std::optional<Expr> commonDensityOf(Worksheet& sheet);
/// The heading names the centre of mass only if that is needed. Its results start with `centreKey`.
void headMass(Worksheet& sheet, const std::string& centreKey);
/// The length unit to a power, in metres to that power.
Expr inMetres(const Worksheet& sheet, int power);
/// States that conversion before the quantity, or the one to feet where the working is in slugs.
void explainMetres(Worksheet& sheet, const Expr& quantity, int power);

}  // namespace gyradius::density
