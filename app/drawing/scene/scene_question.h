#pragma once

#include "app/drawing/scene/scene.h"

namespace gyradius {

/// Whether the document asks for a result of one of these groups, such as "cut".
bool asksFor(const Scene& scene, std::initializer_list<std::string_view> groups);
/// Whether this is the figure of a problem or a solution whose question is not about that group, and so leaves out its
/// marks.
bool isBesideQuestion(const Scene& scene, std::string_view group);

}  // namespace gyradius
