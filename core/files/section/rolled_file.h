#pragma once

#include "core/files/section/members.h"

namespace gyradius {

/// The members "size" and "table" of a part. A saved part carries its row, so that it opens without that table.
RolledRef readRolled(Members& part);
void writeRolled(const RolledSize& size, Json& part);

}  // namespace gyradius
