#pragma once

#include "core/shapes/rolled.h"

#include <QTableWidget>

namespace gyradius {

/// The rolled sizes that match a search, sortable by each column.
class SizeList final : public QTableWidget {
public:
    SizeList();

    /// Lists those of the family, or of all if it is empty, whose names start as typed. If there are none, it lists
    /// the nearest and returns false.
    bool find(const QString& typed, const std::string& family);
    /// Null if no row is selected.
    const RolledSize* chosen() const;

private:
    void fill();

    std::vector<RolledSize> sizes_;
};

}  // namespace gyradius
