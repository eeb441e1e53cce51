#pragma once

#include "app/drawing/flow/flow.h"

namespace gyradius {

/// The items of each page.
using Pages = std::vector<std::vector<std::size_t>>;

/// What belongs together stays so if it is short. A heading never ends a page, and a table repeats its header.
Pages pagesOf(const std::vector<Flow::Item>& items, double room);

}  // namespace gyradius
