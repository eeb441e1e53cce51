#pragma once

#include "app/drawing/scene/scene.h"

namespace gyradius {

/// Whether the document asks for a result of one of these groups, such as "cut".
bool asksFor(const Scene& scene, std::initializer_list<std::string_view> groups);

}  // namespace gyradius
