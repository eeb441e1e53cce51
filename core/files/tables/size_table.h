#pragma once

#include "core/shapes/rolled.h"

namespace gyradius {

/// The numbers of a row under their keys, in the file and in a table's header.
inline constexpr std::array<std::pair<const char*, double RolledSize::*>, 12> rolledNumbers{
    {{"d", &RolledSize::d},
     {"b", &RolledSize::b},
     {"tf", &RolledSize::tf},
     {"tw", &RolledSize::tw},
     {"r", &RolledSize::r},
     {"r2", &RolledSize::r2},
     {"slope", &RolledSize::slope},
     {"area", &RolledSize::area},
     {"ix", &RolledSize::ix},
     {"iy", &RolledSize::iy},
     {"x", &RolledSize::x},
     {"y", &RolledSize::y}}};

/// Refuses sizes that make no section, and printed values more than a tenth from the outline's, as in another unit.
void checkSize(const RolledSize& size);

/// With its outline's area, second moments and centroid, where none are printed.
RolledSize withAllValues(RolledSize size);

/// A user's own table, with a header. Refuses a row by its line.
std::vector<RolledSize> readSizeTable(std::string_view bytes);
/// The own sizes come first, and so win where a name is in both.
std::vector<RolledSize> withStandardSizes(std::vector<RolledSize> own);

}  // namespace gyradius
